--  A driver for a simulated UART, whose registers are overlaid on an array of words.
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;
with System;

procedure UART_Driver is
   type Parity is (None, Even, Odd) with Size => 2;
   for Parity use (None => 0, Even => 2, Odd => 3);
   type Mantissa is range 0 .. 2**12 - 1;
   type Sixteenths is delta 0.0625 range 0.0 .. 0.9375 with Small => 0.0625, Size => 4;
   type Trim is range -4 .. 3;
   type Interrupts is array (1 .. 5) of Boolean with Component_Size => 1, Size => 5;

   type Control is record
      Fraction : Sixteenths;
      Divisor  : Mantissa;
      Check    : Parity;
      Offset   : Trim;
      Enabled  : Interrupts;
      Spare    : Natural range 0 .. 63;
   end record
     with Volatile_Full_Access, Size => 32, Bit_Order => System.Low_Order_First;
   for Control use record
      Fraction at 0 range 0 .. 3;
      Divisor  at 0 range 4 .. 15;
      Check    at 0 range 16 .. 17;
      Offset   at 0 range 18 .. 20;
      Enabled  at 0 range 21 .. 25;
      Spare    at 0 range 26 .. 31;
   end record;

   type Peripheral is limited record
      Setup : aliased Control;
      Data  : aliased Unsigned_32;
   end record
     with Volatile;
   for Peripheral use record
      Setup at 0 range 0 .. 31;
      Data  at 8 range 0 .. 31;
   end record;

   Memory : array (0 .. 2) of Unsigned_32 := (others => 0) with Volatile;
   Port   : aliased Peripheral with Import, Address => Memory'Address;

   package Hex_IO is new Modular_IO (Unsigned_32);

   procedure Dump is
   begin
      Hex_IO.Put (Memory (0), Base => 16, Width => 13);
      Hex_IO.Put (Memory (2), Base => 2, Width => 16);
      New_Line;
   end Dump;

   procedure Configure (Device : not null access Peripheral; Baud : Positive; Check : Parity := None) is
      Steps : constant Natural := (16_000_000 + Baud / 2) / Baud;
   begin
      Device.Setup.Divisor := Mantissa (Steps / 16);
      Device.Setup.Fraction := Sixteenths'Small * (Steps mod 16);
      Device.Setup.Check := Check;
   end Configure;

   procedure Send (Device : in out Peripheral; Item : Character) is
      Word : constant Unsigned_32 := Character'Pos (Item);
      Ones : Unsigned_32 := (if Device.Setup.Check = Odd then 1 else 0);
   begin
      for Bit in 0 .. 7 loop
         Ones := Ones xor (Shift_Right (Word, Bit) and 1);
      end loop;
      Device.Data := Word or Shift_Left (Ones, 8);
   end Send;

   procedure Nudge (Item : in out Trim) is
   begin
      Item := Item - 3;
   end Nudge;
begin
   Configure (Port'Access, 115_200, Odd);
   Port.Setup.Enabled (2) := True;
   Nudge (Port.Setup.Offset);
   Send (Port, 'A');
   Dump;
   Memory (0) := 16#0231_0683#;
   Put_Line (Mantissa'Image (Port.Setup.Divisor) & Sixteenths'Image (Port.Setup.Fraction) & ' '
             & Trim'Image (Port.Setup.Offset) & ' ' & Boolean'Image (Port.Setup.Enabled (5)));
   Configure (Port'Access, 110);
exception
   when Constraint_Error =>
      Put_Line ("too slow");
end UART_Driver;
