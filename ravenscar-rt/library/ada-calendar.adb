with Ada.Unchecked_Conversion;
with System.Clocks; use System.Clocks;

package body Ada.Calendar is

   function To_Count is new Ada.Unchecked_Conversion (Duration, Nanoseconds);
   function To_Duration is new Ada.Unchecked_Conversion (Nanoseconds, Duration);

   --  Days from the start of 2150 to the first of a month, which may be the thirteenth. Years are counted from March,
   --  so that the leap day comes last.
   function First_Day (Year, Month : Integer) return Integer is
      Years  : constant Integer := (if Month < 3 then Year - 1 else Year);
      Months : constant Integer := (Month + 9) mod 12;
   begin
      return Years * 365 + Years / 4 - Years / 100 + Years / 400 + (153 * Months + 2) / 5 - 785_212;
   end First_Day;

   function Clock return Time is (Time (System.Clocks.Clock + Calendar_Origin));

   procedure Split
     (Date : Time; Year : out Year_Number; Month : out Month_Number; Day : out Day_Number; Seconds : out Day_Duration)
   is
      Days : Integer := Integer (Nanoseconds (Date) / Day_Length);
      Rest : Nanoseconds := Nanoseconds (Date) - Nanoseconds (Days) * Day_Length;
      Y    : Integer := 2151 + Days / 365;
      M    : Integer := 12;
   begin
      if Rest < 0 then
         Days := Days - 1;
         Rest := Rest + Day_Length;
      end if;
      while First_Day (Y, 1) > Days loop
         Y := Y - 1;
      end loop;
      if Y not in Year_Number then
         raise Time_Error;
      end if;
      while First_Day (Y, M) > Days loop
         M := M - 1;
      end loop;
      Year := Y;
      Month := M;
      Day := Days - First_Day (Y, M) + 1;
      Seconds := To_Duration (Rest);
   end Split;

   type Fields is record
      Year    : Year_Number;
      Month   : Month_Number;
      Day     : Day_Number;
      Seconds : Day_Duration;
   end record;

   function Fields_Of (Date : Time) return Fields is
      Result : Fields;
   begin
      Split (Date, Result.Year, Result.Month, Result.Day, Result.Seconds);
      return Result;
   end Fields_Of;

   function Year (Date : Time) return Year_Number is (Fields_Of (Date).Year);
   function Month (Date : Time) return Month_Number is (Fields_Of (Date).Month);
   function Day (Date : Time) return Day_Number is (Fields_Of (Date).Day);
   function Seconds (Date : Time) return Day_Duration is (Fields_Of (Date).Seconds);

   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Seconds : Day_Duration := 0.0) return Time
   is
      Days : constant Integer := First_Day (Year, Month) + Day - 1;
   begin
      if Days >= First_Day (Year, Month + 1) then
         raise Time_Error;
      end if;
      return Time (Nanoseconds (Days) * Day_Length + To_Count (Seconds));
   end Time_Of;

   function Sum (Left, Right : Nanoseconds) return Nanoseconds is
   begin
      if (if Right < 0 then Left < Nanoseconds'First - Right else Left > Nanoseconds'Last - Right) then
         raise Time_Error;
      end if;
      return Left + Right;
   end Sum;

   function Difference (Left, Right : Nanoseconds) return Nanoseconds is
   begin
      if (if Right < 0 then Left > Nanoseconds'Last + Right else Left < Nanoseconds'First + Right) then
         raise Time_Error;
      end if;
      return Left - Right;
   end Difference;

   function "+" (Left : Time; Right : Duration) return Time is (Time (Sum (Nanoseconds (Left), To_Count (Right))));
   function "+" (Left : Duration; Right : Time) return Time is (Right + Left);

   function "-" (Left : Time; Right : Duration) return Time is
     (Time (Difference (Nanoseconds (Left), To_Count (Right))));
   function "-" (Left : Time; Right : Time) return Duration is
     (To_Duration (Difference (Nanoseconds (Left), Nanoseconds (Right))));

   function "<" (Left, Right : Time) return Boolean is (Nanoseconds (Left) < Nanoseconds (Right));
   function "<=" (Left, Right : Time) return Boolean is (Nanoseconds (Left) <= Nanoseconds (Right));
   function ">" (Left, Right : Time) return Boolean is (Nanoseconds (Left) > Nanoseconds (Right));
   function ">=" (Left, Right : Time) return Boolean is (Nanoseconds (Left) >= Nanoseconds (Right));

end Ada.Calendar;
