with System.Board_Parameters; use System.Board_Parameters;
with System.Machine;          use System.Machine;

package body System.STM32 is

   --  A divider takes three bits of RCC_CFGR. The values 4 to 7 divide by 2 to 16, and the others by 1.
   function Of_Bus (First_Bit : Natural) return Frequency is
      Divider : constant Natural := Natural (Shift_Right (Read_Register (RCC_CFGR_Address), First_Bit) and 7);
   begin
      return Clock_Frequency / 2**Integer'Max (Divider - 3, 0);
   end Of_Bus;

   --  A timer gets twice the clock of a divided bus.
   function Of_Timers (Bus : Frequency) return Frequency is (Frequency'Min (2 * Bus, Clock_Frequency));

   function System_Clocks return RCC_System_Clocks is
      APB1 : constant Frequency := Of_Bus (PPRE1_Bit);
      APB2 : constant Frequency := Of_Bus (PPRE1_Bit + 3);
   begin
      return
        (SYSCLK | HCLK => Clock_Frequency,
         PCLK1         => APB1,
         PCLK2         => APB2,
         TIMCLK1       => Of_Timers (APB1),
         TIMCLK2       => Of_Timers (APB2));
   end System_Clocks;

end System.STM32;
