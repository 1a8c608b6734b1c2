--  Representation items, seen through unchecked conversions and attributes.

with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Conversion;
with Interfaces; use Interfaces;
with System;

procedure Represented_Types is
   type Mode is (Off, Slow, Fast);
   for Mode use (Off => 0, Slow => 2, Fast => 7);
   type Small is range -4 .. 3;

   type Plain is record
      Enable : Boolean;
      Speed  : Mode;
      Trim   : Small;
      Count  : Integer range 0 .. 511;
   end record;

   type Register is new Plain with Size => 16;
   for Register use record
      Enable at 0 range 0 .. 0;
      Speed  at 0 range 1 .. 3;
      Trim   at 0 range 4 .. 6;
      Count  at 0 range 7 .. 15;
   end record;

   type Header is record
      Version : Integer range 0 .. 15;
      Length  : Integer range 0 .. 4095;
   end record
     with Size => 16, Bit_Order => System.High_Order_First, Scalar_Storage_Order => System.High_Order_First;
   for Header use record
      Version at 0 range 0 .. 3;
      Length  at 0 range 4 .. 15;
   end record;

   type Bits is array (Natural range <>) of Boolean with Pack;
   type Trims is array (1 .. 30) of Small with Component_Size => 3;

   function Raw is new Ada.Unchecked_Conversion (Register, Unsigned_16);
   function Raw is new Ada.Unchecked_Conversion (Header, Unsigned_16);

   procedure Show (Set : Bits) is
   begin
      for Member of Set loop
         Put (if Member then '1' else '0');
      end loop;
      New_Line;
   end Show;

   R    : Register := Register (Plain'(True, Fast, -2, 300));
   H    : Header := (Version => 4, Length => 16#123#);
   A    : Bits (0 .. 69) := (3 | 20 .. 40 => True, others => False);
   B    : constant Bits (0 .. 69) := (30 .. 69 => True, others => False);
   T    : Trims := (others => -1);
begin
   Put_Line (Unsigned_16'Image (Raw (R)) & Unsigned_16'Image (Raw (H)));
   R.Speed := Slow;
   H.Length := H.Length + 16#F0#;
   Put_Line (Mode'Image (Plain (R).Speed) & Small'Image (R.Trim) & Unsigned_16'Image (Raw (H)));
   Show (A and not B);
   A := A xor B;
   A (1 .. 69) := A (0 .. 68);
   Show (A);
   Show (A (3 .. 7) & B (28 .. 31) & True);
   Put_Line (Boolean'Image (A (42 .. 69) = B (30 .. 57)) & ' ' & Boolean'Image (A = B));
   T (3) := 2;
   T (4 .. 6) := T (2 .. 4);
   for X of T (1 .. 7) loop
      Put (Small'Image (X));
   end loop;
   New_Line;
   Put_Line (Integer'Image (Mode'Size) & Integer'Image (Plain'Size) & Integer'Image (R.Count'First_Bit));
end Represented_Types;
