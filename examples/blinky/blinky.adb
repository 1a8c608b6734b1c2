--  Blinks the user LED of an STM32 board:  ada-arm flash blinky.adb --board nucleo-f401re

with Ada.Real_Time;           use Ada.Real_Time;
with Interfaces;              use Interfaces;
with System.Board_Parameters; use System.Board_Parameters;
with System.Storage_Elements; use System.Storage_Elements;

procedure Blinky is
   --  The F1 family has its peripherals elsewhere than the F4, and four mode bits for a pin where the F4 has two.
   Is_F1 : constant Boolean := USART1_Base = 16#4001_3800#;

   Port       : constant := (if Is_F1 then 16#4001_0800# else 16#4002_0000#) + 16#400# * LED_Port;
   Mode_Width : constant := (if Is_F1 then 4 else 2);
   Mode_Bit   : constant := LED_Pin * Mode_Width;

   Clock_Enable : Unsigned_32
     with Import, Volatile, Address => To_Address (if Is_F1 then 16#4002_1018# else 16#4002_3830#);
   Mode         : Unsigned_32
     with Import, Volatile, Address => To_Address (Port + 4 * (Mode_Bit / 32));
   Output       : Unsigned_32
     with Import, Volatile, Address => To_Address (Port + (if Is_F1 then 16#0C# else 16#14#));

   Next : Time := Clock;
begin
   Clock_Enable := Clock_Enable or 2**(LED_Port + (if Is_F1 then 2 else 0));

   --  Mode 1 is a push-pull output in both families.
   Mode := (Mode and not Shift_Left (2**Mode_Width - 1, Mode_Bit mod 32)) or 2**(Mode_Bit mod 32);

   loop
      Output := Output xor 2**LED_Pin;
      Next := Next + Milliseconds (500);
      delay until Next;
   end loop;
end Blinky;
