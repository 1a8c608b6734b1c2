--  An STM32's console and counter: a USART and TIM2, whose registers are the same in the F1 and F4 families.

with System.Board_Parameters; use System.Board_Parameters;
with System.Chip;
with System.Machine;          use System.Machine;

package body System.Board is

   USART : constant := (if Console_USART = 1 then USART1_Base else 16#4000_4400# + 16#400# * (Console_USART - 2));

   USART_SR  : constant := USART + 16#00#;
   USART_DR  : constant := USART + 16#04#;
   USART_BRR : constant := USART + 16#08#;
   USART_CR1 : constant := USART + 16#0C#;

   SR_RXNE : constant := 2**5;
   SR_TC   : constant := 2**6;
   SR_TXE  : constant := 2**7;
   CR1_RE  : constant := 2**2;
   CR1_TE  : constant := 2**3;
   CR1_UE  : constant := 2**13;

   TIM2_CR1 : constant := 16#4000_0000#;
   TIM2_EGR : constant := 16#4000_0014#;
   TIM2_CNT : constant := 16#4000_0024#;
   TIM2_PSC : constant := 16#4000_0028#;
   TIM2_ARR : constant := 16#4000_002C#;

   CR1_CEN : constant := 2**0;
   EGR_UG  : constant := 2**0;

   AIRCR        : constant := 16#E000_ED0C#;
   System_Reset : constant := 16#05FA_0004#;

   procedure Await_Status (Flag : Word) is
   begin
      while (Read_Register (USART_SR) and Flag) = 0 loop
         null;
      end loop;
   end Await_Status;

   procedure Put (Item : Character) is
   begin
      Await_Status (SR_TXE);
      Write_Register (USART_DR, Character'Pos (Item));
   end Put;

   procedure Flush is
   begin
      Await_Status (SR_TC);
   end Flush;

   function Can_Get return Boolean is ((Read_Register (USART_SR) and SR_RXNE) /= 0);

   function Get return Character is (Character'Val (Read_Register (USART_DR) and 16#FF#));

   procedure Start_Console (Frequency : Word) is
   begin
      Chip.Connect_Console;
      Write_Register (USART_CR1, 0);
      Write_Register (USART_BRR, (Frequency + Console_Baud / 2) / Console_Baud);
      Write_Register (USART_CR1, CR1_UE + CR1_TE + CR1_RE);
   end Start_Console;

   Message : constant String := "the clock did not start" & Character'Val (10);

   --  To run on at the wrong speed would make every delay wrong.
   procedure Report_Clock_Failure is
   begin
      Start_Console (Chip.Internal_Frequency);
      for Index in Message'Range loop
         Put (Message (Index));
      end loop;
      loop
         Wait_For_Interrupt;
      end loop;
   end Report_Clock_Failure;

   procedure Initialize is
      pragma Optimize (Space);
   begin
      if not Chip.Start_Clocks then
         Report_Clock_Failure;
      end if;
      Start_Console (Chip.Console_Frequency);
      if Under_Test then
         --  The host sends ENQ once it has changed from the boot loader's line settings to the console's.
         loop
            Await_Status (SR_RXNE);
            exit when Get = Character'Val (5);
         end loop;
      end if;
   end Initialize;

   procedure Start_Counter is
      Frequency : constant Word := (if Timer_Frequency = 0 then Chip.Timer_Bus_Frequency else Timer_Frequency);
   begin
      Chip.Connect_Timer;
      Write_Register (TIM2_PSC, Frequency / Counter_Frequency - 1);
      Write_Register (TIM2_ARR, 2**Counter_Bits - 1);
      Write_Register (TIM2_EGR, EGR_UG);  --  The prescaler is loaded only at an update
      Write_Register (TIM2_CR1, CR1_CEN);
   end Start_Counter;

   function Counter return Counter_Value is (Counter_Value (Read_Register (TIM2_CNT)));

   procedure Stop (Status : Integer) is
   begin
      if Under_Test then
         --  EOT, ETX and the status, then back to the boot loader if BOOT0 is still high.
         Put (Character'Val (4));
         Put (Character'Val (3));
         Put (Character'Val (Status mod 256));
         Flush;
         Write_Register (AIRCR, System_Reset);
      end if;
   end Stop;

end System.Board;
