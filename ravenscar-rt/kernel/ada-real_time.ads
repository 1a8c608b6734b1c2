--  RM D.8. Both types count nanoseconds, and the epoch is the clock's first use.

with System.Clocks;

package Ada.Real_Time is

   type Time is private;
   Time_First : constant Time;
   Time_Last  : constant Time;
   Time_Unit  : constant := 1.0E-9;

   type Time_Span is private;
   Time_Span_First : constant Time_Span;
   Time_Span_Last  : constant Time_Span;
   Time_Span_Zero  : constant Time_Span;
   Time_Span_Unit  : constant Time_Span;

   Tick : constant Time_Span;
   function Clock return Time with Inline;

   function "+" (Left : Time; Right : Time_Span) return Time with Inline;
   function "+" (Left : Time_Span; Right : Time) return Time with Inline;
   function "-" (Left : Time; Right : Time_Span) return Time with Inline;
   function "-" (Left : Time; Right : Time) return Time_Span with Inline;

   function "<" (Left, Right : Time) return Boolean with Inline;
   function "<=" (Left, Right : Time) return Boolean with Inline;
   function ">" (Left, Right : Time) return Boolean with Inline;
   function ">=" (Left, Right : Time) return Boolean with Inline;

   function "+" (Left, Right : Time_Span) return Time_Span with Inline;
   function "-" (Left, Right : Time_Span) return Time_Span with Inline;
   function "-" (Right : Time_Span) return Time_Span with Inline;
   function "*" (Left : Time_Span; Right : Integer) return Time_Span with Inline;
   function "*" (Left : Integer; Right : Time_Span) return Time_Span with Inline;
   function "/" (Left, Right : Time_Span) return Integer with Inline;
   function "/" (Left : Time_Span; Right : Integer) return Time_Span with Inline;
   function "abs" (Right : Time_Span) return Time_Span with Inline;

   function "<" (Left, Right : Time_Span) return Boolean with Inline;
   function "<=" (Left, Right : Time_Span) return Boolean with Inline;
   function ">" (Left, Right : Time_Span) return Boolean with Inline;
   function ">=" (Left, Right : Time_Span) return Boolean with Inline;

   function To_Duration (TS : Time_Span) return Duration with Inline;
   function To_Time_Span (D : Duration) return Time_Span with Inline;

   function Nanoseconds (NS : Integer) return Time_Span with Inline;
   function Microseconds (US : Integer) return Time_Span with Inline;
   function Milliseconds (MS : Integer) return Time_Span with Inline;
   function Seconds (S : Integer) return Time_Span with Inline;
   function Minutes (M : Integer) return Time_Span with Inline;

   type Seconds_Count is range -2**63 .. 2**63 - 1;

   procedure Split (T : Time; SC : out Seconds_Count; TS : out Time_Span);
   function Time_Of (SC : Seconds_Count; TS : Time_Span) return Time;

private

   type Time is range -2**63 .. 2**63 - 1;
   Time_First : constant Time := Time'First;
   Time_Last  : constant Time := Time'Last;

   type Time_Span is range -2**63 .. 2**63 - 1;
   Time_Span_First : constant Time_Span := Time_Span'First;
   Time_Span_Last  : constant Time_Span := Time_Span'Last;
   Time_Span_Zero  : constant Time_Span := 0;
   Time_Span_Unit  : constant Time_Span := 1;

   Tick : constant Time_Span := System.Clocks.Resolution;

end Ada.Real_Time;
