--  The STM32F4's clock tree and pins, for a supply of 2.7 V or more. The dividers follow from the board's parameters.

with System.Board_Parameters; use System.Board_Parameters;
with System.Registers;        use System.Registers;

package body System.Chip is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

   MHz : constant := 1_000_000;

   RCC_CR      : constant := 16#4002_3800#;
   RCC_PLLCFGR : constant := 16#4002_3804#;
   RCC_CFGR    : constant := 16#4002_3808#;
   RCC_AHB1ENR : constant := 16#4002_3830#;
   RCC_APB1ENR : constant := 16#4002_3840#;
   RCC_APB2ENR : constant := 16#4002_3844#;
   FLASH_ACR   : constant := 16#4002_3C00#;
   PWR_CR      : constant := 16#4000_7000#;

   HSION  : constant := 2**0;
   HSIRDY : constant := 2**1;
   HSEON  : constant := 2**16;
   HSERDY : constant := 2**17;
   HSEBYP : constant := 2**18;
   PLLON  : constant := 2**24;
   PLLRDY : constant := 2**25;

   PLLSRC_HSE     : constant := 2**22;
   PLLCFGR_Fields : constant := 16#0F43_7FFF#;

   SW      : constant := 2#0011#;
   SW_PLL  : constant := 2#0010#;
   SWS     : constant := 2#1100#;
   SWS_PLL : constant := 2#1000#;

   TIM2EN   : constant := 2**0;
   USART1EN : constant := 2**4;
   PWREN    : constant := 2**28;
   VOS      : constant := 3 * 2**14;

   Prefetch_And_Caches : constant := 2**8 + 2**9 + 2**10;

   GPIOA : constant := 16#4002_0000#;
   MODER : constant := 16#00#;
   PUPDR : constant := 16#0C#;
   BSRR  : constant := 16#18#;
   AFRL  : constant := 16#20#;

   HSI_Frequency : constant := 16 * MHz;

   --  The PLL divides its source down to 1 MHz, multiplies that to between 192 and 432 MHz, and divides by P for the
   --  processor and by Q for USB, which must get no more than 48 MHz.
   PLL_P : constant :=
     (if Clock_Frequency >= 96 * MHz then 2
      elsif Clock_Frequency >= 48 * MHz then 4
      elsif Clock_Frequency >= 32 * MHz then 6
      else 8);
   PLL_N : constant := Clock_Frequency * PLL_P / MHz;
   PLL_Q : constant := (PLL_N + 47) / 48;

   PLL_Output_Fields : constant := PLL_N * 2**6 + (PLL_P / 2 - 1) * 2**16 + PLL_Q * 2**24;

   --  Each bus runs at Clock_Frequency / 2**Shift.
   APB1_Shift : constant :=
     (if Clock_Frequency > 2 * APB1_Limit then 2 elsif Clock_Frequency > APB1_Limit then 1 else 0);
   APB2_Shift : constant := (if Clock_Frequency > APB2_Limit then 1 else 0);
   PPRE1      : constant := (if APB1_Shift = 0 then 0 else 3 + APB1_Shift) * 2**10;
   PPRE2      : constant := (if APB2_Shift = 0 then 0 else 3 + APB2_Shift) * 2**13;

   --  A timer gets twice the clock of a divided bus.
   Timer_Clock : constant := Clock_Frequency / (if APB1_Shift = 2 then 2 else 1);

   Wait_States : constant := (Clock_Frequency - 1) / (30 * MHz);

   pragma Compile_Time_Error
     (Clock_Frequency < 24 * MHz or Clock_Frequency > 4 * APB1_Limit or Clock_Frequency > 2 * APB2_Limit
        or Timer_Clock mod MHz /= 0 or Oscillator_Frequency mod MHz /= 0,
      "the PLL cannot make this Clock_Frequency from this Oscillator_Frequency");

   function Internal_Frequency return Word is (HSI_Frequency);

   function Console_Frequency return Word is
     (Clock_Frequency / 2**(if Console_USART = 1 then APB2_Shift else APB1_Shift));

   function Timer_Bus_Frequency return Word is (Timer_Clock);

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
      Write_Register (RCC_CFGR, 0);
      Modify (RCC_CR, PLLON + HSEON, 0);
      return Await (RCC_CR, PLLRDY + HSERDY, 0);
   end Return_To_Internal_Oscillator;

   function Start_External_Oscillator return Boolean is
   begin
      Modify (RCC_CR, HSEBYP, (if Oscillator_Bypass then HSEBYP else 0));
      Set (RCC_CR, HSEON);
      return Await (RCC_CR, HSERDY, HSERDY);
   end Start_External_Oscillator;

   function Start_Clocks return Boolean is
      --  The internal oscillator gives the same speed, less exactly, where the external one is absent.
      Source_Fields : Word := HSI_Frequency / MHz;
   begin
      if Read_Register (RCC_CR) = 0 then
         return True;  --  No oscillator is on, so this is an emulator, whose clocks are fixed
      elsif not Return_To_Internal_Oscillator then
         return False;
      end if;

      if Oscillator_Frequency /= 0 and then Start_External_Oscillator then
         Source_Fields := PLLSRC_HSE + Oscillator_Frequency / MHz;
      end if;
      Set (RCC_APB1ENR, PWREN);
      Modify (PWR_CR, VOS, Voltage_Scaling * 2**14);
      Modify (RCC_PLLCFGR, PLLCFGR_Fields, Source_Fields + PLL_Output_Fields);
      Set (RCC_CR, PLLON);
      if not Await (RCC_CR, PLLRDY, PLLRDY) then
         return False;
      end if;

      Modify (FLASH_ACR, Word'Last, Prefetch_And_Caches + Wait_States);
      Modify (RCC_CFGR, Word'Last, PPRE1 + PPRE2);
      Modify (RCC_CFGR, SW, SW_PLL);
      return Await (RCC_CFGR, SWS, SWS_PLL);
   end Start_Clocks;

   function Port_Base (Port : Word) return Word is (GPIOA + 16#400# * Port);

   --  Sets a pin's field in a register that has two bits for each pin.
   procedure Set_Pair (Register, Pin, Value : Word) is
      Position : constant Natural := Natural (2 * Pin);
   begin
      Modify (Register, Shift_Left (2#11#, Position), Shift_Left (Value, Position));
   end Set_Pair;

   procedure Give_To_USART (Pin : Word) is
      Pull_Up            : constant := 2#01#;
      Alternate_Function : constant := 2#10#;
      USART_Function     : constant := 7;

      Base     : constant Word := Port_Base (Console_Port);
      Position : constant Natural := Natural (4 * (Pin mod 8));
   begin
      Modify (Base + AFRL + 4 * (Pin / 8), Shift_Left (16#F#, Position), Shift_Left (USART_Function, Position));
      Set_Pair (Base + PUPDR, Pin, Pull_Up);
      Set_Pair (Base + MODER, Pin, Alternate_Function);
   end Give_To_USART;

   procedure Connect_Console is
   begin
      if Console_USART = 1 then
         Set (RCC_APB2ENR, USART1EN);
      else
         Set (RCC_APB1ENR, 2**(15 + Console_USART));
      end if;
      Set (RCC_AHB1ENR, 2**Console_Port);
      Give_To_USART (Console_Transmit_Pin);
      Give_To_USART (Console_Receive_Pin);
   end Connect_Console;

   procedure Connect_Timer is
   begin
      Set (RCC_APB1ENR, TIM2EN);
   end Connect_Timer;

   procedure Make_Output (Port, Pin : Word) is
      Output : constant := 2#01#;
   begin
      Set (RCC_AHB1ENR, Shift_Left (1, Natural (Port)));
      Set_Pair (Port_Base (Port) + MODER, Pin, Output);
   end Make_Output;

   procedure Set_Output (Port, Pin : Word; High : Boolean) is
   begin
      Write_Register (Port_Base (Port) + BSRR, Shift_Left (1, Natural (if High then Pin else Pin + 16)));
   end Set_Output;

end System.Chip;
