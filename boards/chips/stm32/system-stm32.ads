--  The frequencies of an STM32's clock tree, under the names that drivers written for GNAT use.

package System.STM32 is
   pragma Preelaborate;

   type Frequency is mod 2**32;

   type RCC_System_Clocks is record
      SYSCLK, HCLK     : Frequency;
      PCLK1, PCLK2     : Frequency;
      TIMCLK1, TIMCLK2 : Frequency;
   end record;

   --  From the board's Clock_Frequency and the present dividers of the two peripheral buses.
   function System_Clocks return RCC_System_Clocks;

end System.STM32;
