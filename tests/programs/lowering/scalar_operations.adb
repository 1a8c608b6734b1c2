--  Integer, modular, floating and fixed point operations on values that the compiler cannot know.
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;

procedure Scalar_Operations is
   Zero : Integer := 0 with Volatile;

   function Same (X : Integer) return Integer is (X + Zero);

   type Tiny is range -100 .. 100;
   type Prime is mod 251;
   type Large_Prime is mod 4_294_967_291;
   type Volt is delta 0.125 range -255.0 .. 255.0;
   type Third is delta 1.0 / 3.0 range -100.0 .. 100.0 with Small => 1.0 / 3.0;
   type Money is delta 0.01 digits 12;
   type Code is (Low, Middle, High);
   for Code use (Low => 1, Middle => 4, High => 64);

   procedure Expect_Failure (What : String; Action : not null access procedure) is
   begin
      Action.all;
      Put_Line (What & " went unnoticed");
   exception
      when Constraint_Error =>
         Put_Line (What & " raised");
   end Expect_Failure;

   procedure Overflow is
   begin
      Put_Line (Integer'Image (Same (Integer'Last) + Same (1)));
   end Overflow;

   procedure Narrow is
   begin
      Put_Line (Tiny'Image (Tiny (Same (101))));
   end Narrow;

   procedure Divide is
   begin
      Put_Line (Integer'Image (Same (1) / Same (0)));
   end Divide;

   procedure Step is
   begin
      Put_Line (Code'Image (Code'Succ (Code'Val (Same (2)))));
   end Step;

   P : constant Prime := Prime (Same (200));
   L : constant Large_Prime := Large_Prime'Last - Large_Prime (Same (1));
   V : constant Volt := Volt (Same (5)) / 2;
   M : constant Money := Money (Same (1_999)) / 100;
   W : constant Unsigned_64 := Shift_Left (Unsigned_64 (Same (3)), 62);
begin
   Put_Line (Integer'Image (Same (-7) / 2) & Integer'Image (Same (-7) mod 2) & Integer'Image (Same (-7) rem 2));
   Put_Line (Integer'Image (2**Same (30)) & Integer'Image (Same (-3)**Same (5)) & Integer'Image (abs Same (-4)));
   Put_Line (Prime'Image (P + P) & Prime'Image (P * P) & Prime'Image (-P) & Prime'Image (P or 63)
             & Prime'Image (not P));
   Put_Line (Large_Prime'Image (L + L) & Large_Prime'Image (L * L) & Large_Prime'Image (Large_Prime'Mod (Same (-1))));
   Put_Line (Unsigned_64'Image (W) & Unsigned_64'Image (W / 7) & Unsigned_64'Image (Rotate_Left (W, Same (3))));
   Put_Line (Volt'Image (V * V) & Volt'Image (V * 0.5) & Integer'Image (Integer (V)) & Integer'Image (Integer (-V)));
   Put_Line (Third'Image (Third (Same (2)) / 3) & Money'Image (M * 3) & Money'Image (Money'Round (M / Money'(3.0))));
   Put_Line (Integer'Image (Integer (Float (Same (5)) / 2.0)) & Integer'Image (Integer (Long_Float (Same (-5)) / 2.0)));
   for C in reverse Code loop
      Put (Code'Image (C) & Integer'Image (Code'Pos (C)) & ' ');
   end loop;
   Put_Line (Boolean'Image (Same (3) in 1 | 3 .. 5) & ' ' & Boolean'Image (for all I in 1 .. Same (4) => I * I < 16));
   Expect_Failure ("overflow", Overflow'Access);
   Expect_Failure ("narrowing", Narrow'Access);
   Expect_Failure ("division", Divide'Access);
   Expect_Failure ("successor", Step'Access);
end Scalar_Operations;
