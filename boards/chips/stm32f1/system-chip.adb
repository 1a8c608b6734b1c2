--  The STM32F1's clock tree and pins. The dividers follow from the board's parameters.

with System.Board_Parameters; use System.Board_Parameters;
with System.Registers;        use System.Registers;

package body System.Chip is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

   MHz : constant := 1_000_000;

   RCC_CR      : constant := 16#4002_1000#;
   RCC_CFGR    : constant := 16#4002_1004#;
   RCC_APB2ENR : constant := 16#4002_1018#;
   RCC_APB1ENR : constant := 16#4002_101C#;
   FLASH_ACR   : constant := 16#4002_2000#;

   HSION  : constant := 2**0;
   HSIRDY : constant := 2**1;
   HSEON  : constant := 2**16;
   HSERDY : constant := 2**17;
   HSEBYP : constant := 2**18;
   PLLON  : constant := 2**24;
   PLLRDY : constant := 2**25;

   SW      : constant := 2#0011#;
   SW_PLL  : constant := 2#0010#;
   SWS     : constant := 2#1100#;
   SWS_PLL : constant := 2#1000#;

   TIM2EN   : constant := 2**0;
   USART1EN : constant := 2**14;
   LATENCY  : constant := 2#111#;

   GPIOA : constant := 16#4001_0800#;
   CRL   : constant := 16#00#;
   BSRR  : constant := 16#10#;

   HSI_Frequency : constant := 8 * MHz;

   PLL_Input  : constant := (if Oscillator_Frequency = 0 then HSI_Frequency / 2 else Oscillator_Frequency);
   Multiplier : constant := Clock_Frequency / PLL_Input;
   APB1_Shift : constant := (if Clock_Frequency > 36 * MHz then 1 else 0);

   PPRE1  : constant := 4 * APB1_Shift * 2**8;
   ADCPRE : constant := 2 * 2**14;  --  Divides by 6, which keeps the ADC within its 14 MHz
   PLLSRC : constant := (if Oscillator_Frequency = 0 then 0 else 2**16);
   PLLMUL : constant := (Multiplier - 2) * 2**18;

   Wait_States : constant := (Clock_Frequency - 1) / (24 * MHz);

   pragma Compile_Time_Error
     (Clock_Frequency not in 16 * MHz .. 72 * MHz or Multiplier not in 2 .. 16
        or Clock_Frequency mod PLL_Input /= 0 or Clock_Frequency mod MHz /= 0,
      "the PLL cannot make this Clock_Frequency from this Oscillator_Frequency");

   function Internal_Frequency return Word is (HSI_Frequency);

   function Console_Frequency return Word is (Clock_Frequency / 2**(if Console_USART = 1 then 0 else APB1_Shift));

   --  A timer gets twice the clock of a divided bus.
   function Timer_Bus_Frequency return Word is (Clock_Frequency);

   --  The PLL can be set up only while it is off.
   function Return_To_Internal_Oscillator return Boolean is
   begin
      Set (RCC_CR, HSION);
      if not Await (RCC_CR, HSIRDY, HSIRDY) then
         return False;
      end if;
      Modify (RCC_CFGR, SW, 0);
      if not Await (RCC_CFGR, SWS, 0) then
         return False;
      end if;
      Modify (RCC_CR, PLLON + HSEON, 0);
      if not Await (RCC_CR, PLLRDY + HSERDY, 0) then
         return False;
      end if;
      Write_Register (RCC_CFGR, 0);
      return True;
   end Return_To_Internal_Oscillator;

   function Start_Clocks return Boolean is
   begin
      if Read_Register (RCC_CR) = 0 then
         return True;  --  No oscillator is on, so this is an emulator, whose clocks are fixed
      elsif not Return_To_Internal_Oscillator then
         return False;
      end if;

      if Oscillator_Frequency /= 0 then
         Modify (RCC_CR, HSEBYP, (if Oscillator_Bypass then HSEBYP else 0));
         Set (RCC_CR, HSEON);
         if not Await (RCC_CR, HSERDY, HSERDY) then
            return False;
         end if;
      end if;
      Write_Register (RCC_CFGR, PLLSRC + PLLMUL);
      Set (RCC_CR, PLLON);
      if not Await (RCC_CR, PLLRDY, PLLRDY) then
         return False;
      end if;

      Modify (FLASH_ACR, LATENCY, Wait_States);
      Set (RCC_CFGR, PPRE1 + ADCPRE);
      Modify (RCC_CFGR, SW, SW_PLL);
      return Await (RCC_CFGR, SWS, SWS_PLL);
   end Start_Clocks;

   function Port_Base (Port : Word) return Word is (GPIOA + 16#400# * Port);

   --  Sets a pin's four bits, CNF above MODE.
   procedure Configure (Port, Pin, Configuration : Word) is
      Position : constant Natural := Natural (4 * (Pin mod 8));
   begin
      Set (RCC_APB2ENR, Shift_Left (1, Natural (2 + Port)));
      Modify
        (Port_Base (Port) + CRL + 4 * (Pin / 8), Shift_Left (16#F#, Position), Shift_Left (Configuration, Position));
   end Configure;

   procedure Set_Output (Port, Pin : Word; High : Boolean) is
   begin
      Write_Register (Port_Base (Port) + BSRR, Shift_Left (1, Natural (if High then Pin else Pin + 16)));
   end Set_Output;

   procedure Make_Output (Port, Pin : Word) is
      Push_Pull : constant := 2#00_10#;
   begin
      Configure (Port, Pin, Push_Pull);
   end Make_Output;

   procedure Connect_Console is
      Alternate_Push_Pull : constant := 2#10_10#;
      Pulled_Input        : constant := 2#10_00#;
   begin
      if Console_USART = 1 then
         Set (RCC_APB2ENR, USART1EN);
      else
         Set (RCC_APB1ENR, 2**(15 + Console_USART));
      end if;
      Configure (Console_Port, Console_Transmit_Pin, Alternate_Push_Pull);
      Configure (Console_Port, Console_Receive_Pin, Pulled_Input);
      Set_Output (Console_Port, Console_Receive_Pin, High => True);  --  Pulls up
   end Connect_Console;

   procedure Connect_Timer is
   begin
      Set (RCC_APB1ENR, TIM2EN);
   end Connect_Timer;

end System.Chip;
