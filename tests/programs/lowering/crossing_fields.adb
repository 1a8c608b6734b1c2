--  Bit fields that cross bytes within a word keep their neighbours, in either storage order.
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;
with System;

procedure Crossing_Fields is
   type Low is mod 2**9;
   type Middle is range -512 .. 511;
   type Flags is array (1 .. 13) of Boolean with Pack;

   type Little is record
      A : Low;
      B : Middle;
      C : Flags;
   end record
     with Size => 32, Alignment => 4, Volatile;
   for Little use record
      A at 0 range 0 .. 8;
      B at 0 range 9 .. 18;
      C at 0 range 19 .. 31;
   end record;

   type Big is record
      A : Low;
      B : Middle;
   end record
     with Size => 32, Alignment => 4, Bit_Order => System.High_Order_First,
          Scalar_Storage_Order => System.High_Order_First;
   for Big use record
      A at 0 range 0 .. 8;
      B at 0 range 9 .. 18;
   end record;

   Word  : Unsigned_32 := 16#5555_5555# with Volatile;
   One   : Little with Import, Address => Word'Address;
   Other : Big with Import, Address => Word'Address;
begin
   One.B := One.B - 3;
   One.C (7) := not One.C (7);
   One.C (9 .. 13) := One.C (1 .. 5);
   Put_Line (Unsigned_32'Image (Word) & Middle'Image (One.B) & Integer'Image (One.B'Position * 8 + One.B'First_Bit));
   Other.B := Other.B / 2 - 100;
   Put_Line (Unsigned_32'Image (Word) & Middle'Image (Other.B) & Low'Image (Other.A));
end Crossing_Fields;
