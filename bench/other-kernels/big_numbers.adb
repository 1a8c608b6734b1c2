--  Multiplication and short division of numbers with many 32-bit limbs.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Big_Numbers is
   Seed  : Unsigned_32 := 16#0B16_0000# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Limbs is array (Natural range <>) of Unsigned_32;

   procedure Multiply (Left, Right : Limbs; Product : out Limbs) is
      Carry : Unsigned_64;
   begin
      Product := (others => 0);
      for I in Left'Range loop
         Carry := 0;
         for J in Right'Range loop
            Carry := Carry + Unsigned_64 (Left (I)) * Unsigned_64 (Right (J)) + Unsigned_64 (Product (I + J));
            Product (I + J) := Unsigned_32 (Carry mod 2**32);
            Carry := Shift_Right (Carry, 32);
         end loop;
         Product (I + Right'Length) := Unsigned_32 (Carry);
      end loop;
   end Multiply;

   procedure Divide (Number : in out Limbs; Divisor : Unsigned_16; Rest : out Unsigned_32) is
      High, Low : Unsigned_32;
   begin
      Rest := 0;
      for Limb of reverse Number loop
         High := Shift_Left (Rest, 16) or Shift_Right (Limb, 16);
         Low := Shift_Left (High mod Unsigned_32 (Divisor), 16) or (Limb and 16#FFFF#);
         Limb := Shift_Left (High / Unsigned_32 (Divisor), 16) or Low / Unsigned_32 (Divisor);
         Rest := Low mod Unsigned_32 (Divisor);
      end loop;
   end Divide;

   A, B    : Limbs (0 .. 15);
   Product : Limbs (0 .. 31);
   Rest    : Unsigned_32;
begin
   for Round in 1 .. 900 loop
      declare
         Last : constant Natural := 7 + Random mod 9;
      begin
         for I in 0 .. Last loop
            A (I) := Unsigned_32 (Random) * 4099;
            B (I) := State;
         end loop;
         Multiply (A (0 .. Last), B (0 .. Last), Product (0 .. 2 * Last + 1));
         Divide (Product (0 .. 2 * Last + 1), Unsigned_16 (1 + Random mod 60_000), Rest);
         Sum := Sum * 31 + Rest + Product (Last);
      end;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Big_Numbers;
