--  The primitive function attributes of both floating-point types, and exponentiation.

with Ada.Text_IO; use Ada.Text_IO;

procedure Real_Attributes is
   generic
      type Real is digits <>;
   procedure Try;

   procedure Try is
      type Reals is array (Positive range <>) of Real;
      Samples : constant Reals := (0.0, 0.25, 0.5, -0.5, 0.75, 1.5, 2.5, -2.5, -3.75, 1_000.125, 8_388_607.5);
      Least   : Real := Real'Succ (0.0) with Volatile;

      procedure Put (Value : Real) is
      begin
         Put (" " & Long_Long_Integer'Image (Long_Long_Integer (Value * 16.0)));
      end Put;
   begin
      for X of Samples loop
         Put (Real'Floor (X));
         Put (Real'Ceiling (X));
         Put (Real'Truncation (X));
         Put (Real'Rounding (X));
         Put (Real'Unbiased_Rounding (X));
         Put (Real'Remainder (X, 1.0));
         Put (Real'Leading_Part (X, 2));
         Put (Real'Scaling (X, 3));
         Put (Real'Copy_Sign (X, -1.0));
         Put_Line (Integer'Image (Real'Exponent (X)));
         pragma Assert (Real'Compose (Real'Fraction (X), Real'Exponent (X)) = X);
         pragma Assert (Real'Succ (X) > X and Real'Pred (Real'Succ (X)) = X);
         pragma Assert (Real'Adjacent (X, -10.0) = Real'Pred (X));
         pragma Assert (X**2 = X * X and X**0 = 1.0);
      end loop;
      pragma Assert (Real'Exponent (Least) = Real'Machine_Emin - Real'Machine_Mantissa + 1);
      pragma Assert (Real'Scaling (Least, -1) = 0.0 and Real'Scaling (3.0 * Least, -1) = 2.0 * Least);
      pragma Assert (Samples (3)**(1 - Real'Exponent (Least)) = Least);
   end Try;

   procedure Try_Single is new Try (Float);
   procedure Try_Double is new Try (Long_Float);

   type Residue is mod 1_000_000_007;

   procedure Show_Power (Base : Integer; Exponent : Natural) is
   begin
      Put (Residue'Image (Residue'Mod (Base)**Exponent));
      Put (Long_Long_Integer'Image (Long_Long_Integer (Base)**Exponent));
      Put_Line (Integer'Image (Base**Exponent));
   exception
      when Constraint_Error =>
         Put_Line (" overflow");
   end Show_Power;
begin
   Try_Single;
   Try_Double;
   Show_Power (-2, 31);
   Show_Power (2, 31);
   Show_Power (-2, 63);
   Show_Power (3, 40);
   Show_Power (-1, 1_000_001);
end Real_Attributes;
