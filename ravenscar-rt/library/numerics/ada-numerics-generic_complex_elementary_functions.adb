--  The inverse functions are built from square roots and logarithms so that nothing cancels and the sign of a zero
--  chooses the side of a branch cut.

with Ada.Numerics.Generic_Elementary_Functions;
with Ada.Numerics.Kernels;

package body Ada.Numerics.Generic_Complex_Elementary_Functions is

   subtype Scalar is Real'Base;

   package Core is new Kernels (Scalar);
   package Reals is new Generic_Elementary_Functions (Scalar);

   --  Beyond this, 1.0 is nothing beside a number, even in a sum of squares.
   Huge : constant := 2.0**30;

   function Times_I (X : Complex) return Complex is (-X.Im, X.Re);
   function Over_I (X : Complex) return Complex is (X.Im, -X.Re);
   function Is_Zero (X : Complex) return Boolean is (X.Re = 0.0 and X.Im = 0.0);
   function Size (X : Complex) return Scalar is (Scalar'Max (abs X.Re, abs X.Im));

   function Sqrt (X : Complex) return Complex is
      Scale  : constant Scalar := (if Size (X) > Huge then 0.25 elsif Size (X) < 1.0 / Huge then Huge else 1.0);
      Larger : Scalar;
   begin
      if Is_Zero (X) then
         return (0.0, X.Im);
      end if;
      Larger := Core.Sqrt (0.5 * (abs X.Re * Scale + Core.Hypotenuse (X.Re * Scale, X.Im * Scale))) / Core.Sqrt (Scale);
      return
        (if X.Re >= 0.0 then (Larger, 0.5 * X.Im / Larger)
         else (0.5 * abs X.Im / Larger, Scalar'Copy_Sign (Larger, X.Im)));
   end Sqrt;

   function Log (X : Complex) return Complex is
      Larger  : constant Scalar := Size (X);
      Smaller : constant Scalar := Scalar'Min (abs X.Re, abs X.Im);
   begin
      if Larger in 0.5 .. 2.0 then
         return (0.5 * Core.Log_One_Plus ((Larger - 1.0) * (Larger + 1.0) + Smaller * Smaller), Argument (X));
      elsif Larger > Huge then
         return (Core.Log (Core.Hypotenuse (0.5 * X.Re, 0.5 * X.Im)) + Core.Ln_2, Argument (X));
      end if;
      return (Reals.Log (Modulus (X)), Argument (X));
   end Log;

   function Exp (X : Complex) return Complex is (Compose_From_Polar (Core.Exp (X.Re), X.Im));
   function Exp (X : Imaginary) return Complex is (Compose_From_Polar (1.0, Im (X)));

   function "**" (Left : Complex; Right : Complex) return Complex is
   begin
      if Is_Zero (Left) then
         if Right.Re = 0.0 then
            raise Argument_Error;
         elsif Right.Re < 0.0 then
            raise Constraint_Error with "the function has a pole there";
         end if;
         return Left;
      end if;
      return (if Right.Re = 1.0 and Right.Im = 0.0 then Left else Exp (Right * Log (Left)));
   end "**";

   function "**" (Left : Complex; Right : Real'Base) return Complex is (Left**Complex'(Right, 0.0));
   function "**" (Left : Real'Base; Right : Complex) return Complex is (Complex'(Left, 0.0)**Right);

   function Sinh (X : Complex) return Complex is
     (Reals.Sinh (X.Re) * Reals.Cos (X.Im), Reals.Cosh (X.Re) * Reals.Sin (X.Im));
   function Cosh (X : Complex) return Complex is
     (Reals.Cosh (X.Re) * Reals.Cos (X.Im), Reals.Sinh (X.Re) * Reals.Sin (X.Im));

   --  Tanh or Coth, which differ in the term Other of their denominators.
   function Ratio (X : Complex; Other, Sign : Scalar) return Complex is
      Product    : constant Scalar := Sign * Reals.Sin (X.Im) * Reals.Cos (X.Im);
      Sinh, Norm : Scalar;
   begin
      if abs X.Re > 20.0 then
         return (Scalar'Copy_Sign (1.0, X.Re), 4.0 * Product * Core.Exp (-2.0 * abs X.Re));
      end if;
      Sinh := Reals.Sinh (X.Re);
      Norm := Core.Hypotenuse (Sinh, Other);
      return Complex'(Sinh * Reals.Cosh (X.Re), Product) / Norm / Norm;
   end Ratio;

   function Tanh (X : Complex) return Complex is (Ratio (X, Reals.Cos (X.Im), 1.0));
   function Coth (X : Complex) return Complex is (Ratio (X, Reals.Sin (X.Im), -1.0));

   function Sin (X : Complex) return Complex is (Over_I (Sinh (Times_I (X))));
   function Cos (X : Complex) return Complex is (Cosh (Times_I (X)));
   function Tan (X : Complex) return Complex is (Over_I (Tanh (Times_I (X))));
   function Cot (X : Complex) return Complex is (Times_I (Coth (Times_I (X))));

   --  The imaginary part of Arcsin (X), from the roots of 1 - X and 1 + X.
   function Height (X, Below, Above : Complex) return Scalar is
     (if Size (X) > Huge then Scalar'Copy_Sign (Log (X).Re + Core.Ln_2, X.Im)
      else Reals.Arcsinh (Below.Re * Above.Im - Below.Im * Above.Re));

   function Arcsin (X : Complex) return Complex is
      Below : constant Complex := Sqrt (1.0 - X);
      Above : constant Complex := Sqrt (1.0 + X);
   begin
      return
        (Core.Arctan (X.Re, (if Size (X) > Huge then abs X.Im else abs (Below.Re * Above.Re - Below.Im * Above.Im))),
         Height (X, Below, Above));
   end Arcsin;

   function Arccos (X : Complex) return Complex is
      Below : constant Complex := Sqrt (1.0 - X);
      Above : constant Complex := Sqrt (1.0 + X);
   begin
      return (2.0 * Core.Arctan (Below.Re, Above.Re), -Height (X, Below, Above));
   end Arccos;

   function Arcsinh (X : Complex) return Complex is (Over_I (Arcsin (Times_I (X))));

   function Arccosh (X : Complex) return Complex is
      Angle : constant Complex := Arccos (X);
   begin
      return (abs Angle.Im, Scalar'Copy_Sign (Angle.Re, X.Im));
   end Arccosh;

   --  The real part of both Arctanh (X) and Arccoth (X).
   function Breadth (X : Complex) return Scalar is
      Near : constant Scalar := Core.Hypotenuse (1.0 - abs X.Re, X.Im);
   begin
      if Size (X) > Huge then
         return Re (1.0 / X);
      elsif Near < 1.0 / Huge then
         return Scalar'Copy_Sign (0.5 * (Core.Ln_2 - Reals.Log (Near)), X.Re);
      end if;
      return Scalar'Copy_Sign (0.25 * Core.Log_One_Plus (4.0 * abs X.Re / Near / Near), X.Re);
   end Breadth;

   --  Twice the imaginary part of Arctanh (X) is the argument of this.
   function Direction (X : Complex) return Complex is
     (if Size (X) > Huge then (-1.0, -2.0 * Im (1.0 / X)) else ((1.0 - X.Re) * (1.0 + X.Re) - X.Im * X.Im, 2.0 * X.Im));

   function Arctanh (X : Complex) return Complex is (Breadth (X), 0.5 * Argument (Direction (X)));

   function Arccoth (X : Complex) return Complex is
      Angle : constant Scalar := 0.5 * Argument (-Direction (X));
   begin
      return (Breadth (X), (if Angle >= 0.0 then Angle elsif X.Im = 0.0 then Pi / 2.0 else Angle + Pi));
   end Arccoth;

   function Arctan (X : Complex) return Complex is (Over_I (Arctanh (Times_I (X))));
   function Arccot (X : Complex) return Complex is (Over_I (Arccoth (Over_I (X))));

end Ada.Numerics.Generic_Complex_Elementary_Functions;
