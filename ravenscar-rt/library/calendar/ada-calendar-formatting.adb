with Ada.Unchecked_Conversion;

package body Ada.Calendar.Formatting is

   subtype Count is Long_Long_Integer;

   One_Second : constant := 1_000_000_000;

   function To_Count is new Ada.Unchecked_Conversion (Duration, Count);
   function To_Duration is new Ada.Unchecked_Conversion (Count, Duration);

   function Offset (Time_Zone : Time_Zones.Time_Offset) return Duration is (Duration (Time_Zone) * 60);
   function Local (Date : Time; Time_Zone : Time_Zones.Time_Offset) return Time is (Date + Offset (Time_Zone));

   --  Since the last midnight.
   function Whole_Seconds (Date : Time) return Natural is (Natural (Count (Date) mod Day_Length / One_Second));

   --  Time is counted from the start of a Thursday.
   function Day_of_Week (Date : Time) return Day_Name is
     (Day_Name'Val (((Count (Date) - Count (Date) mod Day_Length) / Day_Length + Day_Name'Pos (Thursday)) mod 7));

   function Year (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Year_Number is
     (Calendar.Year (Local (Date, Time_Zone)));
   function Month (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Month_Number is
     (Calendar.Month (Local (Date, Time_Zone)));
   function Day (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Day_Number is
     (Calendar.Day (Local (Date, Time_Zone)));
   function Hour (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Hour_Number is
     (Whole_Seconds (Local (Date, Time_Zone)) / 3_600);
   function Minute (Date : Time; Time_Zone : Time_Zones.Time_Offset := 0) return Minute_Number is
     (Whole_Seconds (Local (Date, Time_Zone)) / 60 mod 60);
   function Second (Date : Time) return Second_Number is (Whole_Seconds (Date) mod 60);
   function Sub_Second (Date : Time) return Second_Duration is (To_Duration (Count (Date) mod One_Second));

   function Seconds_Of
     (Hour : Hour_Number; Minute : Minute_Number; Second : Second_Number := 0; Sub_Second : Second_Duration := 0.0)
      return Day_Duration
   is (Duration (Hour * 3_600 + Minute * 60 + Second) + Sub_Second);

   procedure Split
     (Seconds    : Day_Duration;
      Hour       : out Hour_Number;
      Minute     : out Minute_Number;
      Second     : out Second_Number;
      Sub_Second : out Second_Duration)
   is
      Whole : constant Natural := Natural (To_Count (Seconds) / One_Second);
   begin
      if Seconds = Day_Duration'Last then
         raise Time_Error;
      end if;
      Hour := Whole / 3_600;
      Minute := Whole / 60 mod 60;
      Second := Whole mod 60;
      Sub_Second := Seconds - Duration (Whole);
   end Split;

   function Time_Of
     (Year        : Year_Number;
      Month       : Month_Number;
      Day         : Day_Number;
      Hour        : Hour_Number;
      Minute      : Minute_Number;
      Second      : Second_Number;
      Sub_Second  : Second_Duration := 0.0;
      Leap_Second : Boolean := False;
      Time_Zone   : Time_Zones.Time_Offset := 0) return Time
   is (Time_Of (Year, Month, Day, Seconds_Of (Hour, Minute, Second, Sub_Second), Leap_Second, Time_Zone));

   function Time_Of
     (Year        : Year_Number;
      Month       : Month_Number;
      Day         : Day_Number;
      Seconds     : Day_Duration := 0.0;
      Leap_Second : Boolean := False;
      Time_Zone   : Time_Zones.Time_Offset := 0) return Time
   is
   begin
      if Leap_Second then
         raise Time_Error with "there are no leap seconds";
      end if;
      return Calendar.Time_Of (Year, Month, Day, Seconds) - Offset (Time_Zone);
   end Time_Of;

   procedure Split
     (Date       : Time;
      Year       : out Year_Number;
      Month      : out Month_Number;
      Day        : out Day_Number;
      Hour       : out Hour_Number;
      Minute     : out Minute_Number;
      Second     : out Second_Number;
      Sub_Second : out Second_Duration;
      Time_Zone  : Time_Zones.Time_Offset := 0)
   is
      Seconds : Day_Duration;
   begin
      Calendar.Split (Local (Date, Time_Zone), Year, Month, Day, Seconds);
      Split (Seconds, Hour, Minute, Second, Sub_Second);
   end Split;

   procedure Split
     (Date        : Time;
      Year        : out Year_Number;
      Month       : out Month_Number;
      Day         : out Day_Number;
      Hour        : out Hour_Number;
      Minute      : out Minute_Number;
      Second      : out Second_Number;
      Sub_Second  : out Second_Duration;
      Leap_Second : out Boolean;
      Time_Zone   : Time_Zones.Time_Offset := 0)
   is
   begin
      Split (Date, Year, Month, Day, Hour, Minute, Second, Sub_Second, Time_Zone);
      Leap_Second := False;
   end Split;

   procedure Split
     (Date        : Time;
      Year        : out Year_Number;
      Month       : out Month_Number;
      Day         : out Day_Number;
      Seconds     : out Day_Duration;
      Leap_Second : out Boolean;
      Time_Zone   : Time_Zones.Time_Offset := 0)
   is
   begin
      Calendar.Split (Local (Date, Time_Zone), Year, Month, Day, Seconds);
      Leap_Second := False;
   end Split;

   --  At least two digits.
   function Padded (Value : Natural) return String is
      Text : constant String := Natural'Image (Value);
   begin
      return (if Value < 10 then "0" else "") & Text (2 .. Text'Last);
   end Padded;

   function Image (Elapsed_Time : Duration; Include_Time_Fraction : Boolean := False) return String is
      Whole : constant Count := abs (To_Count (Elapsed_Time) / One_Second);
   begin
      return (if Elapsed_Time < 0.0 then "-" else "") & Padded (Natural (Whole / 3_600)) & ':'
        & Padded (Natural (Whole / 60 mod 60)) & ':' & Padded (Natural (Whole mod 60))
        &
          (if Include_Time_Fraction
             then '.' & Padded (Natural (abs (To_Count (Elapsed_Time) rem One_Second) / 10_000_000))
           else "");
   end Image;

   function Image
     (Date : Time; Include_Time_Fraction : Boolean := False; Time_Zone : Time_Zones.Time_Offset := 0) return String
   is
      Year    : Year_Number;
      Month   : Month_Number;
      Day     : Day_Number;
      Seconds : Day_Duration;
   begin
      Calendar.Split (Local (Date, Time_Zone), Year, Month, Day, Seconds);
      return Padded (Year / 100) & Padded (Year mod 100) & '-' & Padded (Month) & '-' & Padded (Day) & ' '
        & Image (Seconds, Include_Time_Fraction);
   end Image;

   procedure Require (Condition : Boolean) is
   begin
      if not Condition then
         raise Constraint_Error with "not the image of a time";
      end if;
   end Require;

   --  Each '9' of Pattern stands for a digit. The last three characters may be missing.
   procedure Match (Text, Pattern : String) is
   begin
      Require
        (Text'Length in Pattern'Length - 3 | Pattern'Length
         and then
           (for all Index in 1 .. Text'Length =>
            (if Pattern (Index) = '9' then Text (Text'First + (Index - 1)) in '0' .. '9'
             else Text (Text'First + (Index - 1)) = Pattern (Index))));
   end Match;

   function Field (Text : String; Offset : Natural; Last : Natural := 99) return Natural is
      Result : constant Natural := Natural'Value (Text (Text'First + Offset .. Text'First + Offset + 1));
   begin
      Require (Result <= Last);
      return Result;
   end Field;

   function Value (Elapsed_Time : String) return Duration is
   begin
      if Elapsed_Time'Length in 9 | 12 and then Elapsed_Time (Elapsed_Time'First) = '-' then
         return -Value (Elapsed_Time (Elapsed_Time'First + 1 .. Elapsed_Time'Last));
      end if;
      Match (Elapsed_Time, "99:99:99.99");
      return Duration (Field (Elapsed_Time, 0) * 3_600 + Field (Elapsed_Time, 3, 59) * 60 + Field (Elapsed_Time, 6, 59))
        + (if Elapsed_Time'Length > 8 then Duration (Field (Elapsed_Time, 9)) / 100 else 0.0);
   end Value;

   function Value (Date : String; Time_Zone : Time_Zones.Time_Offset := 0) return Time is
      pragma Unsuppress (Range_Check);
   begin
      Match (Date, "9999-99-99 99:99:99.99");
      Require (Field (Date, 11) < 24);
      return Time_Of
        (Field (Date, 0) * 100 + Field (Date, 2), Field (Date, 5), Field (Date, 8),
         Duration'(Value (Date (Date'First + 11 .. Date'Last))), Time_Zone => Time_Zone);
   exception
      when Time_Error =>
         raise Constraint_Error with "there is no such date";
   end Value;

end Ada.Calendar.Formatting;
