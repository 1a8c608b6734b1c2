with Ada.Unchecked_Conversion;

package body Ada.Real_Time is
   pragma Suppress (Elaboration_Check);

   subtype Count is Long_Long_Integer;

   Second : constant := System.Clocks.Second;

   function As_Duration is new Ada.Unchecked_Conversion (Time_Span, Duration);
   function As_Time_Span is new Ada.Unchecked_Conversion (Duration, Time_Span);

   function Clock return Time is (Time (System.Clocks.Clock));

   function "+" (Left : Time; Right : Time_Span) return Time is (Time (Count (Left) + Count (Right)));
   function "+" (Left : Time_Span; Right : Time) return Time is (Time (Count (Left) + Count (Right)));
   function "-" (Left : Time; Right : Time_Span) return Time is (Time (Count (Left) - Count (Right)));
   function "-" (Left : Time; Right : Time) return Time_Span is (Time_Span (Count (Left) - Count (Right)));

   function "<" (Left, Right : Time) return Boolean is (Count (Left) < Count (Right));
   function "<=" (Left, Right : Time) return Boolean is (Count (Left) <= Count (Right));
   function ">" (Left, Right : Time) return Boolean is (Count (Left) > Count (Right));
   function ">=" (Left, Right : Time) return Boolean is (Count (Left) >= Count (Right));

   function "+" (Left, Right : Time_Span) return Time_Span is (Time_Span (Count (Left) + Count (Right)));
   function "-" (Left, Right : Time_Span) return Time_Span is (Time_Span (Count (Left) - Count (Right)));
   function "-" (Right : Time_Span) return Time_Span is (Time_Span (-Count (Right)));
   function "*" (Left : Time_Span; Right : Integer) return Time_Span is (Time_Span (Count (Left) * Count (Right)));
   function "*" (Left : Integer; Right : Time_Span) return Time_Span is (Time_Span (Count (Left) * Count (Right)));
   function "/" (Left, Right : Time_Span) return Integer is (Integer (Count (Left) / Count (Right)));
   function "/" (Left : Time_Span; Right : Integer) return Time_Span is (Time_Span (Count (Left) / Count (Right)));
   function "abs" (Right : Time_Span) return Time_Span is (Time_Span (abs Count (Right)));

   function "<" (Left, Right : Time_Span) return Boolean is (Count (Left) < Count (Right));
   function "<=" (Left, Right : Time_Span) return Boolean is (Count (Left) <= Count (Right));
   function ">" (Left, Right : Time_Span) return Boolean is (Count (Left) > Count (Right));
   function ">=" (Left, Right : Time_Span) return Boolean is (Count (Left) >= Count (Right));

   function To_Duration (TS : Time_Span) return Duration is (As_Duration (TS));
   function To_Time_Span (D : Duration) return Time_Span is (As_Time_Span (D));

   function Nanoseconds (NS : Integer) return Time_Span is (Time_Span (NS));
   function Microseconds (US : Integer) return Time_Span is (Time_Span (Count (US) * 1_000));
   function Milliseconds (MS : Integer) return Time_Span is (Time_Span (Count (MS) * 1_000_000));
   function Seconds (S : Integer) return Time_Span is (Time_Span (Count (S) * Second));
   function Minutes (M : Integer) return Time_Span is (Time_Span (Count (M) * (60 * Second)));

   procedure Split (T : Time; SC : out Seconds_Count; TS : out Time_Span) is
   begin
      SC := Seconds_Count (Count (T) / Second - Boolean'Pos (Count (T) rem Second < 0));
      TS := Time_Span (Count (T) mod Second);
   end Split;

   function Time_Of (SC : Seconds_Count; TS : Time_Span) return Time is
      Whole : constant Count := Count (SC) + Count (TS) / Second;
      Part  : constant Count := Count (TS) rem Second;

      --  Whole seconds alone may be just out of range when the sum is not.
      Held_Back : constant Count := (if Whole < 0 then -1 else 1);
   begin
      return Time ((Whole - Held_Back) * Second + (Held_Back * Second + Part));
   end Time_Of;

end Ada.Real_Time;
