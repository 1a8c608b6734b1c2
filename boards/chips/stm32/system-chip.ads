--  What differs between the STM32 families: the clock tree and the pins. Each family's folder has the body.

with System.Machine; use System.Machine;

package System.Chip is
   pragma Preelaborate;

   --  Brings the processor to Clock_Frequency, from any state that a boot loader may have left.
   --  Gives False if it could not, and the internal oscillator then drives every bus.
   function Start_Clocks return Boolean;

   function Internal_Frequency return Word;

   --  Feeds the console's USART with its clock, and connects its pins.
   procedure Connect_Console;

   function Console_Frequency return Word;

   --  Feeds TIM2 with its clock.
   procedure Connect_Timer;

   function Timer_Bus_Frequency return Word;

   --  Makes a pin a push-pull output. Port 0 is GPIOA.
   procedure Make_Output (Port, Pin : Word);

   procedure Set_Output (Port, Pin : Word; High : Boolean);

end System.Chip;
