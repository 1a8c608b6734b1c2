--  The time base, and the one alarm. Time is kept in nanoseconds since the clock's first use.
--
--  The board's free-running counter is extended in software: each reading adds what has passed since the last. SysTick
--  is a one-shot alarm that also rings often enough for no wrap of the counter to be missed. On a board with no
--  counter, SysTick keeps the time itself: it runs through its whole range, and an alarm cuts one period short.

with System.Board_Parameters; use System.Board_Parameters;

package System.Clocks is
   pragma Preelaborate;

   type Nanoseconds is range -2**63 .. 2**63 - 1;

   Never  : constant Nanoseconds := Nanoseconds'Last;
   Second : constant := 1_000_000_000;

   Has_Counter : constant Boolean := Counter_Bits /= 0;

   --  The step by which the clock advances.
   Resolution : constant := (if Has_Counter then Second / Counter_Frequency else Second / Clock_Frequency + 1);

   --  The Ada.Calendar.Time at which the clock reads 0: the start of 2000, counted from that of 2150.
   Calendar_Origin : constant := -54_787 * 86_400 * Second;

   function Clock return Nanoseconds with No_Inline;

   --  Interrupts are masked for these three.

   function Last_Reading return Nanoseconds with Inline;

   --  Makes the alarm ring at Due or before. Whoever asks must ask again each time that it rings.
   procedure Ring_By (Due : Nanoseconds) with No_Inline;

   --  Waits until an interrupt is pending.
   procedure Sleep;

   procedure Ring with Export, Convention => C, External_Name => "SysTick_Handler";

end System.Clocks;
