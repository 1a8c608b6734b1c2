with System.Board;
with System.Hooks;
with System.Machine; use System.Machine;
with System.Processor;

package body System.Clocks is
   pragma Suppress (All_Checks);

   pragma Compile_Time_Error (not Clock_Is_Known, "the program uses time, so it needs a board with a Clock_Frequency");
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
       (Nanoseconds'Min ((2**24 - 4) * Second / Clock_Frequency - Resolution, 2**31),
        (if Has_Counter then 2**Counter_Bits * Resolution / 2 else Never));

   --  The same on the reference clock, for when nothing is due.
   Longest_Rest_Cycles : constant :=
     Nanoseconds'Min (2**24 - 1, 2**Counter_Bits * Resolution / 2 * Reference_Frequency / Second);
   Longest_Rest        : constant := (Longest_Rest_Cycles + 2) * Second / Nanoseconds'Max (Reference_Frequency, 1);

   Cycles_Per_Nanosecond : constant := 2**32 * Clock_Frequency / Second + 1;  --  Times 2**32

   --  With no counter: SysTick's full period and its shortest, and a cycle's length in whole nanoseconds and in 2**-32
   --  of one.
   Full_Period     : constant := 2**24;
   Shortest_Period : constant := 64;
   Cycle_Whole     : constant := Second / Clock_Frequency;
   Cycle_Fraction  : constant := 2**32 * (Second mod Clock_Frequency) / Clock_Frequency;

   type Time_Base is record
      Time    : Nanoseconds;  --  The last reading
      Mark    : Nanoseconds;  --  By when the alarm will ring
      Count   : Word;         --  The counter at the last reading, or SysTick if there is none
      Started : Boolean;
   end record;

   Fraction : Word;  --  With no counter, what Base.Time leaves out, in 2**-32 of a nanosecond

   Base : Time_Base;

   procedure Start_SysTick (Cycles : Word; Mode : Word := On_Processor_Clock) with Inline;

   procedure Start_SysTick (Cycles : Word; Mode : Word := On_Processor_Clock) is
   begin
      Write_Register (Control, 0);
      Write_Register (Reload, Cycles);
      Write_Register (Value, 0);
      Write_Register (Control, Mode);
   end Start_SysTick;

   --  The cycles until SysTick rings. It shows 0 for one cycle, which belongs to neither period, so that is waited out.
   function Cycles_Left return Word is
      Left : Word;
   begin
      loop
         Left := Read_Register (Value);
         exit when Left /= 0;
      end loop;
      return Left;
   end Cycles_Left;

   --  Whether SysTick has rung since this was last asked.
   function Has_Rung return Boolean is ((Read_Register (Control) and Has_Wrapped) /= 0);

   procedure Add_Cycles (Cycles : Word) is
      Parts : constant Long_Word := Long_Word (Cycles) * Cycle_Fraction + Long_Word (Fraction);
   begin
      Base.Time := Base.Time + Nanoseconds (Cycles) * Cycle_Whole + Nanoseconds (High (Parts));
      Fraction := Word'Mod (Parts);
   end Add_Cycles;

   procedure Count_Cycles is
      Left : Word := Cycles_Left;
   begin
      if Has_Rung then
         Base.Count := Base.Count + Full_Period;
         Left := Cycles_Left;
      end if;
      if Left < Base.Count then
         Add_Cycles (Base.Count - Left);
      end if;
      Base.Count := Left;
   end Count_Cycles;

   --  Ends SysTick's period after Cycles more, just after a reading. The periods that follow are full ones again.
   --
   --  SysTick never stops, and only the cycles between the last read of it and the write that restarts it go unseen.
   --  They are taken to be as many as between that read and the one before. The three come just after a step of
   --  SysTick, so that no part of a cycle is lost where instructions are faster than cycles, as in an emulator.
   procedure Shorten_Period (Cycles : Word) is
      Earlier, Last : Word;
   begin
      Write_Register (Reload, Cycles);
      Earlier := Read_Register (Value);
      while Read_Register (Value) = Earlier loop
         null;
      end loop;
      Earlier := Read_Register (Value);
      Last := Read_Register (Value);
      Write_Register (Value, 0);

      if Last <= Earlier and Earlier <= Base.Count then
         Add_Cycles (Base.Count - Last + (Earlier - Last));
      else  --  The old period ran out meanwhile
         Add_Cycles (Base.Count);
      end if;

      Base.Count := Cycles_Left;
      Write_Register (Reload, Full_Period - 1);
      if Has_Rung then  --  Already, so the period that has begun may be a short one too
         Add_Cycles (Cycles + 1);
         Write_Register (Value, 0);
         Base.Count := Full_Period;
      else
         Add_Cycles (Cycles + 1 - Base.Count);
      end if;
   end Shorten_Period;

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
         Count_Cycles;
      end if;
   end Advance;

   procedure Ring_By (Due : Nanoseconds) is
      Length : Word := 0;
      Cycles : Word;
   begin
      if Due < Base.Mark then
         Base.Mark := Due;
         Advance;
         if (Reference_Frequency /= 0 or not Has_Counter) and then Due > Base.Time + Longest_Alarm then
            Length := Longest_Alarm;
         elsif Due > Base.Time then
            Length := Word (Due - Base.Time) + (Resolution - 1);
         end if;
         Cycles := High (Long_Word (Length) * Cycles_Per_Nanosecond) + 1;
         if Has_Counter then
            Start_SysTick (Cycles);
         elsif Cycles + Shortest_Period < Base.Count then
            Shorten_Period (Word'Max (Cycles, Shortest_Period));
         end if;
      end if;
   end Ring_By;

   procedure Set_Longest_Alarm is
   begin
      if not Has_Counter then
         Base.Mark := Never;  --  A full period is running
      elsif Reference_Frequency = 0 then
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
      else
         Start_SysTick (Full_Period - 1);
         Base.Count := Full_Period;
      end if;
      Set_Longest_Alarm;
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
      Set_Longest_Alarm;
      Enable_Interrupts;
      Hooks.Wake_Tasks;
      Hooks.Run_Events;
   end Ring;

end System.Clocks;
