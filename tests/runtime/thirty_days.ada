--  A period that no timer divides, for 30 days. The clock is held against a timer that the run-time does not use.
--  For mps2-an386.

pragma Profile (Ravenscar);

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;
with Interfaces;    use Interfaces;
with System.Storage_Elements;

procedure Thirty_Days is
   type Registers is array (0 .. 2) of Unsigned_32 with Volatile_Components;
   Witness : Registers with Import, Address => System.Storage_Elements.To_Address (16#4000_2000#);

   Step   : constant := 256 * 40;  --  Nanoseconds in a count of the dual timer
   Period : constant Time_Span := Seconds (3_600) + Nanoseconds (7);

   Start, Next : Time;
   Last, Count : Unsigned_32;
   Counted     : Long_Long_Integer := 0;
   Worst       : Time_Span := Time_Span_Zero;
begin
   Start := Clock;
   Witness (2) := 2#1000_1010#;  --  Free-running, 32 bits, divided by 256
   Last := Witness (1);
   Next := Start;
   for Hour in 1 .. 30 * 24 loop
      Next := Next + Period;
      delay until Next;
      pragma Assert (Clock >= Next);
      if Clock - Next > Worst then
         Worst := Clock - Next;
      end if;
      Count := Witness (1);
      Counted := Counted + Long_Long_Integer (Last - Count);
      Last := Count;
   end loop;
   pragma Assert (Worst < Microseconds (2));
   pragma Assert (abs (Counted * Step - 720 * 3_600_000_000_007) < 2 * Step);
   Put_Line ("days:" & Integer'Image ((Clock - Start) / Seconds (86_400)));
end Thirty_Days;
