--  Where SysTick keeps the time, each alarm restarts it. The clock is held against a timer that the run-time does not
--  use, over alarms that fall at every phase of a cycle and of the restart. For the board in no-counter.

with Ada.Real_Time;               use Ada.Real_Time;
with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;

package Alarms is
   Wanted : constant := 2_000;

   Alarm : Timing_Event;
   Rung  : Natural := 0 with Atomic;

   protected Ringer with Interrupt_Priority => 255 is
      procedure Ring (Event : in out Timing_Event);
   end Ringer;
end Alarms;

package body Alarms is
   protected body Ringer is
      procedure Ring (Event : in out Timing_Event) is
      begin
         Rung := Rung + 1;
         if Rung < Wanted then
            Event.Set_Handler (Nanoseconds (7 * Rung), Ring'Access);
         end if;
      end Ring;
   end Ringer;
end Alarms;

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;
with Alarms;        use Alarms;
with Interfaces;    use Interfaces;
with System.Storage_Elements;

procedure Many_Alarms is
   type Registers is array (0 .. 2) of Unsigned_32 with Volatile_Components;
   Witness : Registers with Import, Address => System.Storage_Elements.To_Address (16#4000_2000#);

   Cycle : constant Time_Span := Nanoseconds (40);

   Start, Last, Now : Time;
   First_Count      : Unsigned_32;
   Error            : Time_Span;
begin
   Witness (2) := 2#1000_0010#;  --  Free-running, 32 bits, on the processor's clock
   Last := Clock;
   Start := Clock;
   First_Count := Witness (1);
   Alarm.Set_Handler (Start, Ringer.Ring'Access);
   while Rung < Wanted loop  --  Not asleep, since QEMU's -icount then skips a whole period of SysTick
      Now := Clock;
      pragma Assert (Now >= Last);
      Last := Now;
   end loop;
   Now := Clock;
   Error := Cycle * Integer (First_Count - Witness (1)) - (Now - Start);
   Put_Line ("nanoseconds lost in each alarm:" & Integer'Image (abs Error / Nanoseconds (Wanted)));
end Many_Alarms;
