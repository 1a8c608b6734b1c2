with System.Board;
with System.Hooks;
with System.Machine; use System.Machine;
with System.Processor;

package body System.Clocks is
   pragma Suppress (All_Checks);

   pragma Compile_Time_Error (Second mod Counter_Frequency /= 0, "Counter_Frequency must divide 1_000_000_000");

   Control : constant := 16#E000_E010#;
   Reload  : constant := 16#E000_E014#;
   Value   : constant := 16#E000_E018#;

   On_Processor_Clock : constant := 2#111#;
   On_Reference_Clock : constant := 2#011#;
   Has_Wrapped        : constant := 2**16;

   Count_Mask : constant := 2**Counter_Bits - 1;

   --  What SysTick can count, and at most half a wrap of the counter.
   Longest_Alarm : constant :=
     Nanoseconds'Min
       (Nanoseconds'Min ((2**24 - 4) * Second / Clock_Frequency - Resolution, 2**31), 2**Counter_Bits * Resolution / 2);

   --  The same on the reference clock, for when nothing is due.
   Longest_Rest_Cycles : constant :=
     Nanoseconds'Min (2**24 - 1, 2**Counter_Bits * Resolution / 2 * Reference_Frequency / Second);
   Longest_Rest        : constant := (Longest_Rest_Cycles + 2) * Second / Nanoseconds'Max (Reference_Frequency, 1);

   Cycles_Per_Nanosecond : constant := 2**32 * Clock_Frequency / Second + 1;  --  Times 2**32

   Tick_Length : constant := 1_000_000;
   Tick_Cycles : constant := Clock_Frequency / 1_000;

   type Time_Base is record
      Time    : Nanoseconds;  --  The last reading
      Mark    : Nanoseconds;  --  By when the alarm will ring; with no counter, when it last did
      Count   : Word;         --  The counter at the last reading
      Started : Boolean;
   end record;

   Base : Time_Base;

   procedure Start_SysTick (Cycles : Word; Mode : Word := On_Processor_Clock) with Inline;

   procedure Start_SysTick (Cycles : Word; Mode : Word := On_Processor_Clock) is
   begin
      Write_Register (Control, 0);
      Write_Register (Reload, Cycles);
      Write_Register (Value, 0);
      Write_Register (Control, Mode);
   end Start_SysTick;

   procedure Count_Ticks is
      Left : Word := Read_Register (Value);
   begin
      if (Read_Register (Control) and Has_Wrapped) /= 0 then
         Base.Mark := Base.Mark + Tick_Length;
         Left := Read_Register (Value);
      end if;
      Base.Time := Base.Mark;
      if Left /= 0 then
         Base.Time :=
           Base.Mark
           + Nanoseconds (Shift_Right (Long_Word (Tick_Cycles - Left) * (2**16 * Tick_Length / Tick_Cycles), 16));
      end if;
   end Count_Ticks;

   --  Takes a reading of a clock that has been started.
   procedure Advance with No_Inline;

   procedure Advance is
      Count : Word;
   begin
      if Has_Counter then
         Count := Word (Board.Counter);
         Base.Time := Base.Time + Nanoseconds ((Count - Base.Count) and Count_Mask) * Resolution;
         Base.Count := Count;
      else
         Count_Ticks;
      end if;
   end Advance;

   procedure Ring_By (Due : Nanoseconds) is
      Length : Word := 0;
   begin
      if Has_Counter and then Due < Base.Mark then
         Base.Mark := Due;
         Advance;
         if Reference_Frequency /= 0 and then Due > Base.Time + Longest_Alarm then
            Length := Longest_Alarm;
         elsif Due > Base.Time then
            Length := Word (Due - Base.Time) + (Resolution - 1);
         end if;
         Start_SysTick (High (Long_Word (Length) * Cycles_Per_Nanosecond) + 1);
      end if;
   end Ring_By;

   procedure Set_Longest_Alarm is
   begin
      if Reference_Frequency = 0 then
         Base.Mark := Never;
         Ring_By (Base.Time + Longest_Alarm);
      else
         Base.Mark := Base.Time + Longest_Rest;
         Start_SysTick (Longest_Rest_Cycles, On_Reference_Clock);
      end if;
   end Set_Longest_Alarm;

   procedure Start with No_Inline;

   procedure Start is
      pragma Optimize (Space);
   begin
      Retain (Ring'Address);
      Base.Started := True;
      Processor.Set_Alarm_Priority;
      if Has_Counter then
         Board.Start_Counter;
         Base.Count := Word (Board.Counter);
         Set_Longest_Alarm;
      else
         Start_SysTick (Tick_Cycles - 1);
      end if;
   end Start;

   function Last_Reading return Nanoseconds is (Base.Time);

   function Clock return Nanoseconds is
      Masked : constant Word := Mask;
      Now    : Nanoseconds;
   begin
      if not Base.Started then
         Start;
      end if;
      Advance;
      Now := Base.Time;
      Unmask (Masked);
      return Now;
   end Clock;

   procedure Sleep is
   begin
      --  A reload value of 0 stops SysTick when it rings. With one that goes on, QEMU's -icount wakes a period late.
      if Has_Counter and then Base.Started and then Read_Register (Reload) /= 0 then
         while Read_Register (Value) = 0 loop
            null;
         end loop;
         Write_Register (Reload, 0);
      end if;
      Wait_For_Interrupt;
   end Sleep;

   procedure Ring is
   begin
      Disable_Interrupts;
      Advance;
      if Has_Counter then
         Set_Longest_Alarm;
      end if;
      Enable_Interrupts;
      Hooks.Wake_Tasks;
      Hooks.Run_Events;
   end Ring;

end System.Clocks;
