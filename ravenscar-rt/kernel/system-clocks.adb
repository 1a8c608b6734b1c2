with System.Board;
with System.Board_Parameters; use System.Board_Parameters;
with System.Machine;          use System.Machine;

package body System.Clocks is
   pragma Suppress (All_Checks);

   Control  : constant := 16#E000_E010#;
   Reload   : constant := 16#E000_E014#;
   Value    : constant := 16#E000_E018#;
   Priority : constant := 16#E000_ED20#;

   Count_And_Interrupt : constant := 2#111#;
   Has_Wrapped         : constant := 2**16;

   --  SysTick has the second hardware priority, which is the highest that BASEPRI can mask. PendSV has the lowest.
   Priorities : constant := 2**(32 - Integer'Min (Priority_Bits, 7)) + 16#00FF_0000#;

   Second      : constant := 1_000_000_000;
   Has_Counter : constant Boolean := Counter_Bits /= 0;

   pragma Compile_Time_Error (Second mod Counter_Frequency /= 0, "Counter_Frequency must divide 1_000_000_000");

   Count_Length : constant := Second / Counter_Frequency;
   Count_Mask   : constant := 2**Counter_Bits - 1;

   --  What SysTick can count, and at most half a wrap of the counter.
   Longest_Alarm : constant :=
     Nanoseconds'Min
       (Nanoseconds'Min ((2**24 - 4) * Second / Clock_Frequency, 2**31), 2**Counter_Bits * Count_Length / 2);

   Cycles_Per_Nanosecond : constant := 2**32 * Clock_Frequency / Second + 1;  --  Times 2**32

   Tick_Length : constant := 1_000_000;
   Tick_Cycles : constant := Clock_Frequency / 1_000;

   type Time_Base is record
      Time    : Nanoseconds;  --  At the last reading; with no counter, at the last tick
      Count   : Word;         --  The counter then
      Started : Boolean;
   end record;

   Base : Time_Base := (Time => 0, Count => 0, Started => False);

   procedure Start_SysTick (Cycles : Word) is
   begin
      Write_Register (Control, 0);
      Write_Register (Reload, Cycles);
      Write_Register (Value, 0);
      Write_Register (Control, Count_And_Interrupt);
   end Start_SysTick;

   procedure Set_Alarm (Due, Now : Nanoseconds) is
      Length : Word := Longest_Alarm;
   begin
      if Has_Counter then
         if Due <= Now then
            Length := 0;
         elsif Due - Now < Longest_Alarm then
            Length := Word (Due - Now) + (Count_Length - 1);
         end if;
         Start_SysTick (High (Long_Word (Length) * Cycles_Per_Nanosecond) + 1);
      end if;
   end Set_Alarm;

   procedure Start with No_Inline;

   procedure Start is
   begin
      Retain (Ring'Address);
      Base.Started := True;
      Write_Register (Priority, Priorities);
      if Has_Counter then
         Board.Start_Counter;
         Base.Count := Word (Board.Counter);
         Set_Alarm (Never, 0);
      else
         Start_SysTick (Tick_Cycles - 1);
      end if;
   end Start;

   function Ticking_Clock return Nanoseconds is
      Left : Word := Read_Register (Value);
   begin
      if (Read_Register (Control) and Has_Wrapped) /= 0 then
         Base.Time := Base.Time + Tick_Length;
         Left := Read_Register (Value);
      end if;
      if Left = 0 then
         return Base.Time;
      end if;
      return
        Base.Time
        + Nanoseconds (Shift_Right (Long_Word (Tick_Cycles - Left) * (2**16 * Tick_Length / Tick_Cycles), 16));
   end Ticking_Clock;

   function Masked_Clock return Nanoseconds is
      Count : Word;
   begin
      if not Base.Started then
         Start;
      end if;
      if not Has_Counter then
         return Ticking_Clock;
      end if;
      Count := Word (Board.Counter);
      Base.Time := Base.Time + Nanoseconds ((Count - Base.Count) and Count_Mask) * Count_Length;
      Base.Count := Count;
      return Base.Time;
   end Masked_Clock;

   function Clock return Nanoseconds is
      Masked : constant Word := Mask;
      Now    : constant Nanoseconds := Masked_Clock;
   begin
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
      if On_Alarm /= null then
         On_Alarm.all;
      else
         Set_Alarm (Never, Clock);
      end if;
   end Ring;

end System.Clocks;
