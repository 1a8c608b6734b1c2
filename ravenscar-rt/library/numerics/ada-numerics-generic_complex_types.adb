with Ada.Numerics.Kernels;

package body Ada.Numerics.Generic_Complex_Types is

   package Core is new Kernels (Real);
   subtype Scalar is Real'Base;

   function Divisor (X : Scalar) return Scalar is
   begin
      if X = 0.0 then
         raise Constraint_Error with "division by zero";
      end if;
      return X;
   end Divisor;

   function Checked (Cycle : Scalar) return Scalar is
   begin
      if Cycle <= 0.0 then
         raise Argument_Error;
      end if;
      return Cycle;
   end Checked;

   function Re (X : Complex) return Real'Base is (X.Re);
   function Im (X : Complex) return Real'Base is (X.Im);
   function Im (X : Imaginary) return Real'Base is (Scalar (X));

   procedure Set_Re (X : in out Complex; Re : Real'Base) is
   begin
      X.Re := Re;
   end Set_Re;

   procedure Set_Im (X : in out Complex; Im : Real'Base) is
   begin
      X.Im := Im;
   end Set_Im;

   procedure Set_Im (X : out Imaginary; Im : Real'Base) is
   begin
      X := Imaginary (Im);
   end Set_Im;

   function Compose_From_Cartesian (Re, Im : Real'Base) return Complex is (Re, Im);
   function Compose_From_Cartesian (Re : Real'Base) return Complex is (Re, 0.0);
   function Compose_From_Cartesian (Im : Imaginary) return Complex is (0.0, Scalar (Im));

   function Modulus (X : Complex) return Real'Base is (Core.Hypotenuse (X.Re, X.Im));

   function Angle (X : Complex; Cycle : Scalar) return Scalar is
     (if X.Re = 0.0 and X.Im = 0.0 then 0.0 else Core.Arctan (X.Im, X.Re, Cycle));

   function Argument (X : Complex) return Real'Base is (Angle (X, 0.0));
   function Argument (X : Complex; Cycle : Real'Base) return Real'Base is (Angle (X, Checked (Cycle)));

   function Polar (Modulus : Scalar; Argument : Core.Angle) return Complex is
     (Modulus * Core.Cos (Argument), Modulus * Core.Sin (Argument));

   function Compose_From_Polar (Modulus, Argument : Real'Base) return Complex is
     (Polar (Modulus, Core.Reduce (Argument)));
   function Compose_From_Polar (Modulus, Argument, Cycle : Real'Base) return Complex is
     (Polar (Modulus, Core.Reduce (Argument, Checked (Cycle))));

   function "+" (Right : Complex) return Complex is (Right);
   function "-" (Right : Complex) return Complex is (-Right.Re, -Right.Im);
   function Conjugate (X : Complex) return Complex is (X.Re, -X.Im);
   function "+" (Right : Imaginary) return Imaginary is (Right);
   function "-" (Right : Imaginary) return Imaginary is (Imaginary (-Im (Right)));
   function "abs" (Right : Imaginary) return Real'Base is (abs Im (Right));

   function Size (X : Complex) return Scalar is (Scalar'Max (abs X.Re, abs X.Im));
   function Scaled (X : Complex; By : Integer) return Complex is (Scalar'Scaling (X.Re, By), Scalar'Scaling (X.Im, By));

   --  If a product overflows, it is tried again with smaller operands, since the sum may still be in range.
   function "*" (Left, Right : Complex) return Complex is
      function Product (A, B : Complex) return Complex is (A.Re * B.Re - A.Im * B.Im, A.Re * B.Im + A.Im * B.Re);

      Result : constant Complex := Product (Left, Right);
   begin
      return
        (if abs Result.Re <= Scalar'Last and abs Result.Im <= Scalar'Last then Result
         else Scaled (Product (Scaled (Left, -1), Scaled (Right, -1)), 2));
   end "*";

   function "/" (Left, Right : Complex) return Complex is
      function Quotient (A, B : Complex) return Complex is (A * Conjugate (B) / (B.Re * B.Re + B.Im * B.Im));

      Up, Down : Integer;
   begin
      if Size (Left) in 2.0**(-50) .. 2.0**50 and Size (Right) in 2.0**(-50) .. 2.0**50 then
         return Quotient (Left, Right);
      end if;
      Up := Scalar'Exponent (Size (Left));
      Down := Scalar'Exponent (Size (Right));
      return Scaled (Quotient (Scaled (Left, -Up), Scaled (Right, -Down)), Up - Down);
   end "/";

   function "**" (Left : Complex; Right : Integer) return Complex is
      Result : Complex := (1.0, 0.0);
      Factor : Complex := Left;
      Rest   : Integer := Right;
   begin
      if Right = 1 then
         return Left;
      end if;
      while Rest /= 0 loop
         if Rest rem 2 /= 0 then
            Result := Result * Factor;
         end if;
         Rest := Rest / 2;
         if Rest /= 0 then
            Factor := Factor * Factor;
         end if;
      end loop;
      return (if Right < 0 then Complex'(1.0, 0.0) / Result else Result);
   end "**";

   function "**" (Left : Imaginary; Right : Integer) return Complex is
      Power : constant Scalar := (if Right < 0 then Divisor (Im (Left)) else Im (Left))**Right;
   begin
      return
        (case Right mod 4 is
         when 0 => (Power, 0.0),
         when 1 => (0.0, Power),
         when 2 => (-Power, 0.0),
         when others => (0.0, -Power));
   end "**";

   function "+" (Left, Right : Complex) return Complex is (Left.Re + Right.Re, Left.Im + Right.Im);

   function "-" (Left, Right : Complex) return Complex is (Left.Re - Right.Re, Left.Im - Right.Im);

   function "+" (Left, Right : Imaginary) return Imaginary is (Imaginary (Im (Left) + Im (Right)));

   function "-" (Left, Right : Imaginary) return Imaginary is (Imaginary (Im (Left) - Im (Right)));

   function "*" (Left, Right : Imaginary) return Real'Base is (-(Im (Left) * Im (Right)));

   function "/" (Left, Right : Imaginary) return Real'Base is (Im (Left) / Divisor (Im (Right)));

   function "<" (Left, Right : Imaginary) return Boolean is (Im (Left) < Im (Right));

   function "<=" (Left, Right : Imaginary) return Boolean is (Im (Left) <= Im (Right));

   function ">" (Left, Right : Imaginary) return Boolean is (Im (Left) > Im (Right));

   function ">=" (Left, Right : Imaginary) return Boolean is (Im (Left) >= Im (Right));

   function "+" (Left : Complex; Right : Real'Base) return Complex is (Left.Re + Right, Left.Im);
   function "+" (Left : Real'Base; Right : Complex) return Complex is (Left + Right.Re, Right.Im);

   function "-" (Left : Complex; Right : Real'Base) return Complex is (Left.Re - Right, Left.Im);
   function "-" (Left : Real'Base; Right : Complex) return Complex is (Left - Right.Re, -Right.Im);

   function "*" (Left : Complex; Right : Real'Base) return Complex is (Left.Re * Right, Left.Im * Right);
   function "*" (Left : Real'Base; Right : Complex) return Complex is (Left * Right.Re, Left * Right.Im);

   function "/" (Left : Complex; Right : Real'Base) return Complex is
     (Left.Re / Divisor (Right), Left.Im / Divisor (Right));
   function "/" (Left : Real'Base; Right : Complex) return Complex is (Compose_From_Cartesian (Left) / Right);

   function "+" (Left : Complex; Right : Imaginary) return Complex is (Left.Re, Left.Im + Im (Right));
   function "+" (Left : Imaginary; Right : Complex) return Complex is (Right.Re, Im (Left) + Right.Im);

   function "-" (Left : Complex; Right : Imaginary) return Complex is (Left.Re, Left.Im - Im (Right));
   function "-" (Left : Imaginary; Right : Complex) return Complex is (-Right.Re, Im (Left) - Right.Im);

   function "*" (Left : Complex; Right : Imaginary) return Complex is (-(Left.Im * Im (Right)), Left.Re * Im (Right));
   function "*" (Left : Imaginary; Right : Complex) return Complex is (-(Im (Left) * Right.Im), Im (Left) * Right.Re);

   function "/" (Left : Complex; Right : Imaginary) return Complex is
     (Left.Im / Divisor (Im (Right)), -(Left.Re / Divisor (Im (Right))));
   function "/" (Left : Imaginary; Right : Complex) return Complex is (Compose_From_Cartesian (Left) / Right);

   function "+" (Left : Imaginary; Right : Real'Base) return Complex is (Right, Im (Left));
   function "+" (Left : Real'Base; Right : Imaginary) return Complex is (Left, Im (Right));

   function "-" (Left : Imaginary; Right : Real'Base) return Complex is (-Right, Im (Left));
   function "-" (Left : Real'Base; Right : Imaginary) return Complex is (Left, -Im (Right));

   function "*" (Left : Imaginary; Right : Real'Base) return Imaginary is (Imaginary (Im (Left) * Right));
   function "*" (Left : Real'Base; Right : Imaginary) return Imaginary is (Imaginary (Left * Im (Right)));

   function "/" (Left : Imaginary; Right : Real'Base) return Imaginary is (Imaginary (Im (Left) / Divisor (Right)));
   function "/" (Left : Real'Base; Right : Imaginary) return Imaginary is (Imaginary (-(Left / Divisor (Im (Right)))));

end Ada.Numerics.Generic_Complex_Types;
