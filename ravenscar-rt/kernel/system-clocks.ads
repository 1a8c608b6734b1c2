--  The time base, and the one alarm. Time is kept in nanoseconds since the clock's first use.
--
--  The board's free-running counter is extended in software: each reading adds what has passed since the last. SysTick
--  is a one-shot alarm that also rings often enough for no wrap of the counter to be missed. On a board with no
--  counter, SysTick rings every millisecond and keeps the time itself.

package System.Clocks is
   pragma Preelaborate;

   type Nanoseconds is range -2**63 .. 2**63 - 1;

   Never : constant Nanoseconds := Nanoseconds'Last;

   function Clock return Nanoseconds with Inline;

   --  The same, with interrupts masked.
   function Masked_Clock return Nanoseconds with Inline;

   --  Makes the alarm ring at Due or before. Now is a fresh reading. Interrupts are masked.
   procedure Set_Alarm (Due, Now : Nanoseconds);

   --  Called when the alarm rings, at the highest interrupt priority. It sets the next alarm.
   type Alarm_Handler is access procedure;
   On_Alarm : Alarm_Handler;

   --  Waits until an interrupt is pending. Interrupts are masked.
   procedure Sleep;

   procedure Ring with Export, Convention => C, External_Name => "SysTick_Handler";

end System.Clocks;
