with Ada.Unchecked_Conversion;

package body Ada.Calendar.Arithmetic is

   subtype Count is Long_Long_Integer;

   function To_Duration is new Ada.Unchecked_Conversion (Count, Duration);

   --  Days and nanoseconds are kept apart, since the difference of two times may not fit in 64 bits.
   procedure Difference
     (Left, Right : Time; Days : out Day_Count; Seconds : out Duration; Leap_Seconds : out Leap_Seconds_Count)
   is
      Whole : Count := Count (Left) / Day_Length - Count (Right) / Day_Length;
      Rest  : Count := Count (Left) rem Day_Length - Count (Right) rem Day_Length;
   begin
      Whole := Whole + Rest / Day_Length;
      Rest := Rest rem Day_Length;
      if Whole > 0 and Rest < 0 then
         Whole := Whole - 1;
         Rest := Rest + Day_Length;
      elsif Whole < 0 and Rest > 0 then
         Whole := Whole + 1;
         Rest := Rest - Day_Length;
      end if;
      Days := Day_Count (Whole);
      Seconds := To_Duration (Rest);
      Leap_Seconds := 0;
   end Difference;

   function "+" (Left : Time; Right : Day_Count) return Time is
      Whole : constant Count := Count (Left) / Day_Length + Count (Right);
   begin
      if abs Whole >= Count'Last / Day_Length then
         raise Time_Error;
      end if;
      return Time (Whole * Day_Length + Count (Left) rem Day_Length);
   end "+";

   function "+" (Left : Day_Count; Right : Time) return Time is (Right + Left);
   function "-" (Left : Time; Right : Day_Count) return Time is (Left + (-Right));

   function "-" (Left, Right : Time) return Day_Count is
      Days         : Day_Count;
      Seconds      : Duration;
      Leap_Seconds : Leap_Seconds_Count;
   begin
      Difference (Left, Right, Days, Seconds, Leap_Seconds);
      return Days;
   end "-";

end Ada.Calendar.Arithmetic;
