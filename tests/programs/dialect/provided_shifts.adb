--  GNAT's Provide_Shift_Operators and 'Bit_Position.
with Ada.Text_IO; use Ada.Text_IO;

procedure Provided_Shifts is
   package Registers is
      type Half is mod 2**16;
      pragma Provide_Shift_Operators (Half);
      type Level is range -128 .. 127 with Size => 8;
      pragma Provide_Shift_Operators (Level);
      type Mask is new Half;
   end Registers;
   use Registers;

   type Control is record
      Enabled : Boolean;
      Divider : Integer range 0 .. 1023;
      Count   : Half;
   end record;
   for Control use record
      Enabled at 0 range 3 .. 3;
      Divider at 1 range 2 .. 11;
      Count   at 4 range 0 .. 15;
   end record;

   Pattern : Half := 16#8421# with Volatile;
   Low     : Level := -64 with Volatile;
   Setting : constant Control := (True, 5, 7);
begin
   Put_Line (Half'Image (Shift_Left (Pattern, 3)) & Half'Image (Shift_Right (Value => Pattern, Amount => 3)));
   Put_Line (Half'Image (Rotate_Left (Pattern, 3)) & Half'Image (Rotate_Right (Pattern, 3)));
   Put_Line (Half'Image (Shift_Right_Arithmetic (Pattern, 3)) & Mask'Image (Shift_Left (Mask (Pattern), 1)));
   Put_Line (Level'Image (Shift_Right_Arithmetic (Low, 2)) & Level'Image (Shift_Right (Low, 2)));
   Put_Line (Integer'Image (Setting.Enabled'Bit_Position) & Integer'Image (Setting.Divider'Bit_Position)
             & Integer'Image (Setting.Count'Bit_Position));
end Provided_Shifts;
