with Ada.Numerics.Array_Patterns;
use Ada.Numerics.Array_Patterns;
with Ada.Numerics.Linear_Algebra;

package body Ada.Numerics.Generic_Complex_Arrays is

   package Algebra is
     new Linear_Algebra
       (Real'Base, Real_Vector, Complex, Complex_Vector, Complex_Matrix, Compose_From_Cartesian, Re, Conjugate);

   function "abs" (Right : Complex_Vector) return Real'Base is (Algebra.Norm (Right));

   function Unit_Vector (Index : Integer; Order : Positive; First : Integer := 1) return Complex_Vector is
     (Algebra.Unit_Vector (Index, Order, First));

   function Solve (A : Complex_Matrix; X : Complex_Vector) return Complex_Vector is (Algebra.Solve (A, X));
   function Solve (A, X : Complex_Matrix) return Complex_Matrix is (Algebra.Solve (A, X));

   function Inverse (A : Complex_Matrix) return Complex_Matrix is (Algebra.Inverse (A));

   function Determinant (A : Complex_Matrix) return Complex is (Algebra.Determinant (A));

   function Eigenvalues (A : Complex_Matrix) return Real_Vector is (Algebra.Eigenvalues (A));

   procedure Eigensystem (A : Complex_Matrix; Values : out Real_Vector; Vectors : out Complex_Matrix) is
   begin
      Algebra.Eigensystem (A, Values, Vectors);
   end Eigensystem;

   function Unit_Matrix (Order : Positive; First_1, First_2 : Integer := 1) return Complex_Matrix is
     (Algebra.Unit_Matrix (Order, First_1, First_2));

   function Re (X : Complex_Vector) return Real_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Re);
   begin
      return Apply (X);
   end Re;

   function Im (X : Complex_Vector) return Real_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Im);
   begin
      return Apply (X);
   end Im;

   procedure Set_Re (X : in out Complex_Vector; Re : Real_Vector) is
   begin
      X := Compose_From_Cartesian (Re, Im (X));
   end Set_Re;

   procedure Set_Im (X : in out Complex_Vector; Im : Real_Vector) is
   begin
      X := Compose_From_Cartesian (Re (X), Im);
   end Set_Im;

   function Compose_From_Cartesian (Re : Real_Vector) return Complex_Vector is
      function Apply is new Map_Vector (Real'Base, Real_Vector, Complex, Complex_Vector, Compose_From_Cartesian);
   begin
      return Apply (Re);
   end Compose_From_Cartesian;

   function Compose_From_Cartesian (Re, Im : Real_Vector) return Complex_Vector is
      function Apply is
        new Pair_Vector
          (Real'Base, Real_Vector, Real'Base, Real_Vector, Complex, Complex_Vector, Compose_From_Cartesian);
   begin
      return Apply (Re, Im);
   end Compose_From_Cartesian;

   function Modulus (X : Complex_Vector) return Real_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Modulus);
   begin
      return Apply (X);
   end Modulus;

   function Argument (X : Complex_Vector) return Real_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Argument);
   begin
      return Apply (X);
   end Argument;

   function Argument (X : Complex_Vector; Cycle : Real'Base) return Real_Vector is
      function Each (Item : Complex) return Real'Base is (Argument (Item, Cycle));
      function Apply is new Map_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Each);
   begin
      return Apply (X);
   end Argument;

   function Compose_From_Polar (Modulus, Argument : Real_Vector) return Complex_Vector is
      function Apply is
        new Pair_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Complex, Complex_Vector, Compose_From_Polar);
   begin
      return Apply (Modulus, Argument);
   end Compose_From_Polar;

   function Compose_From_Polar (Modulus, Argument : Real_Vector; Cycle : Real'Base) return Complex_Vector is
      function Each (First : Real'Base; Second : Real'Base) return Complex is
        (Compose_From_Polar (First, Second, Cycle));
      function Apply is new Pair_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Modulus, Argument);
   end Compose_From_Polar;

   function "+" (Right : Complex_Vector) return Complex_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, "+");
   begin
      return Apply (Right);
   end "+";

   function "-" (Right : Complex_Vector) return Complex_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, "-");
   begin
      return Apply (Right);
   end "-";

   function Conjugate (X : Complex_Vector) return Complex_Vector is
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Conjugate);
   begin
      return Apply (X);
   end Conjugate;

   function "+" (Left, Right : Complex_Vector) return Complex_Vector is
      function Apply is
        new Pair_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Complex, Complex_Vector, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "-" (Left, Right : Complex_Vector) return Complex_Vector is
      function Apply is
        new Pair_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Complex, Complex_Vector, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "*" (Left, Right : Complex_Vector) return Complex is
      function Apply is new Inner_Product (Complex, Complex_Vector, Complex, Complex_Vector, Complex, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "+" (Left : Real_Vector; Right : Complex_Vector) return Complex_Vector is
      function Apply is new Pair_Vector (Real'Base, Real_Vector, Complex, Complex_Vector, Complex, Complex_Vector, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "+" (Left : Complex_Vector; Right : Real_Vector) return Complex_Vector is
      function Apply is new Pair_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Complex, Complex_Vector, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "-" (Left : Real_Vector; Right : Complex_Vector) return Complex_Vector is
      function Apply is new Pair_Vector (Real'Base, Real_Vector, Complex, Complex_Vector, Complex, Complex_Vector, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "-" (Left : Complex_Vector; Right : Real_Vector) return Complex_Vector is
      function Apply is new Pair_Vector (Complex, Complex_Vector, Real'Base, Real_Vector, Complex, Complex_Vector, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "*" (Left : Real_Vector; Right : Complex_Vector) return Complex is
      function Apply is new Inner_Product (Real'Base, Real_Vector, Complex, Complex_Vector, Complex, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Vector; Right : Real_Vector) return Complex is
      function Apply is new Inner_Product (Complex, Complex_Vector, Real'Base, Real_Vector, Complex, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex; Right : Complex_Vector) return Complex_Vector is
      function Each (Item : Complex) return Complex is (Left * Item);
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Right);
   end "*";

   function "*" (Left : Complex_Vector; Right : Complex) return Complex_Vector is
      function Each (Item : Complex) return Complex is (Item * Right);
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Left);
   end "*";

   function "/" (Left : Complex_Vector; Right : Complex) return Complex_Vector is
      function Each (Item : Complex) return Complex is (Item / Right);
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Left);
   end "/";

   function "*" (Left : Real'Base; Right : Complex_Vector) return Complex_Vector is
      function Each (Item : Complex) return Complex is (Left * Item);
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Right);
   end "*";

   function "*" (Left : Complex_Vector; Right : Real'Base) return Complex_Vector is
      function Each (Item : Complex) return Complex is (Item * Right);
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Left);
   end "*";

   function "/" (Left : Complex_Vector; Right : Real'Base) return Complex_Vector is
      function Each (Item : Complex) return Complex is (Item / Right);
      function Apply is new Map_Vector (Complex, Complex_Vector, Complex, Complex_Vector, Each);
   begin
      return Apply (Left);
   end "/";

   function Re (X : Complex_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Re);
   begin
      return Apply (X);
   end Re;

   function Im (X : Complex_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Im);
   begin
      return Apply (X);
   end Im;

   procedure Set_Re (X : in out Complex_Matrix; Re : Real_Matrix) is
   begin
      X := Compose_From_Cartesian (Re, Im (X));
   end Set_Re;

   procedure Set_Im (X : in out Complex_Matrix; Im : Real_Matrix) is
   begin
      X := Compose_From_Cartesian (Re (X), Im);
   end Set_Im;

   function Compose_From_Cartesian (Re : Real_Matrix) return Complex_Matrix is
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Complex, Complex_Matrix, Compose_From_Cartesian);
   begin
      return Apply (Re);
   end Compose_From_Cartesian;

   function Compose_From_Cartesian (Re, Im : Real_Matrix) return Complex_Matrix is
      function Apply is
        new Pair_Matrix
          (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Complex, Complex_Matrix, Compose_From_Cartesian);
   begin
      return Apply (Re, Im);
   end Compose_From_Cartesian;

   function Modulus (X : Complex_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Modulus);
   begin
      return Apply (X);
   end Modulus;

   function Argument (X : Complex_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Argument);
   begin
      return Apply (X);
   end Argument;

   function Argument (X : Complex_Matrix; Cycle : Real'Base) return Real_Matrix is
      function Each (Item : Complex) return Real'Base is (Argument (Item, Cycle));
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Each);
   begin
      return Apply (X);
   end Argument;

   function Compose_From_Polar (Modulus, Argument : Real_Matrix) return Complex_Matrix is
      function Apply is
        new Pair_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Complex, Complex_Matrix, Compose_From_Polar);
   begin
      return Apply (Modulus, Argument);
   end Compose_From_Polar;

   function Compose_From_Polar (Modulus, Argument : Real_Matrix; Cycle : Real'Base) return Complex_Matrix is
      function Each (First : Real'Base; Second : Real'Base) return Complex is
        (Compose_From_Polar (First, Second, Cycle));
      function Apply is new Pair_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Modulus, Argument);
   end Compose_From_Polar;

   function "+" (Right : Complex_Matrix) return Complex_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, "+");
   begin
      return Apply (Right);
   end "+";

   function "-" (Right : Complex_Matrix) return Complex_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, "-");
   begin
      return Apply (Right);
   end "-";

   function Conjugate (X : Complex_Matrix) return Complex_Matrix is
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Conjugate);
   begin
      return Apply (X);
   end Conjugate;

   function Transpose (X : Complex_Matrix) return Complex_Matrix is
      function Apply is new Transposed (Complex, Complex_Matrix);
   begin
      return Apply (X);
   end Transpose;

   function "+" (Left, Right : Complex_Matrix) return Complex_Matrix is
      function Apply is
        new Pair_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Complex, Complex_Matrix, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "-" (Left, Right : Complex_Matrix) return Complex_Matrix is
      function Apply is
        new Pair_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Complex, Complex_Matrix, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "*" (Left, Right : Complex_Matrix) return Complex_Matrix is
      function Apply is
        new Matrix_Product (Complex, Complex_Matrix, Complex, Complex_Matrix, Complex, Complex_Matrix, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left, Right : Complex_Vector) return Complex_Matrix is
      function Apply is new Outer_Product (Complex, Complex_Vector, Complex, Complex_Vector, Complex, Complex_Matrix);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Vector; Right : Complex_Matrix) return Complex_Vector is
      function Apply is
        new Vector_By_Matrix (Complex, Complex_Vector, Complex, Complex_Matrix, Complex, Complex_Vector, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Matrix; Right : Complex_Vector) return Complex_Vector is
      function Apply is
        new Matrix_By_Vector (Complex, Complex_Matrix, Complex, Complex_Vector, Complex, Complex_Vector, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "+" (Left : Real_Matrix; Right : Complex_Matrix) return Complex_Matrix is
      function Apply is new Pair_Matrix (Real'Base, Real_Matrix, Complex, Complex_Matrix, Complex, Complex_Matrix, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "+" (Left : Complex_Matrix; Right : Real_Matrix) return Complex_Matrix is
      function Apply is new Pair_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Complex, Complex_Matrix, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "-" (Left : Real_Matrix; Right : Complex_Matrix) return Complex_Matrix is
      function Apply is new Pair_Matrix (Real'Base, Real_Matrix, Complex, Complex_Matrix, Complex, Complex_Matrix, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "-" (Left : Complex_Matrix; Right : Real_Matrix) return Complex_Matrix is
      function Apply is new Pair_Matrix (Complex, Complex_Matrix, Real'Base, Real_Matrix, Complex, Complex_Matrix, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "*" (Left : Real_Matrix; Right : Complex_Matrix) return Complex_Matrix is
      function Apply is
        new Matrix_Product (Real'Base, Real_Matrix, Complex, Complex_Matrix, Complex, Complex_Matrix, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Matrix; Right : Real_Matrix) return Complex_Matrix is
      function Apply is
        new Matrix_Product (Complex, Complex_Matrix, Real'Base, Real_Matrix, Complex, Complex_Matrix, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real_Vector; Right : Complex_Vector) return Complex_Matrix is
      function Apply is new Outer_Product (Real'Base, Real_Vector, Complex, Complex_Vector, Complex, Complex_Matrix);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Vector; Right : Real_Vector) return Complex_Matrix is
      function Apply is new Outer_Product (Complex, Complex_Vector, Real'Base, Real_Vector, Complex, Complex_Matrix);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real_Vector; Right : Complex_Matrix) return Complex_Vector is
      function Apply is
        new Vector_By_Matrix (Real'Base, Real_Vector, Complex, Complex_Matrix, Complex, Complex_Vector, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Vector; Right : Real_Matrix) return Complex_Vector is
      function Apply is
        new Vector_By_Matrix (Complex, Complex_Vector, Real'Base, Real_Matrix, Complex, Complex_Vector, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real_Matrix; Right : Complex_Vector) return Complex_Vector is
      function Apply is
        new Matrix_By_Vector (Real'Base, Real_Matrix, Complex, Complex_Vector, Complex, Complex_Vector, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex_Matrix; Right : Real_Vector) return Complex_Vector is
      function Apply is
        new Matrix_By_Vector (Complex, Complex_Matrix, Real'Base, Real_Vector, Complex, Complex_Vector, (0.0, 0.0));
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Complex; Right : Complex_Matrix) return Complex_Matrix is
      function Each (Item : Complex) return Complex is (Left * Item);
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Right);
   end "*";

   function "*" (Left : Complex_Matrix; Right : Complex) return Complex_Matrix is
      function Each (Item : Complex) return Complex is (Item * Right);
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Left);
   end "*";

   function "/" (Left : Complex_Matrix; Right : Complex) return Complex_Matrix is
      function Each (Item : Complex) return Complex is (Item / Right);
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Left);
   end "/";

   function "*" (Left : Real'Base; Right : Complex_Matrix) return Complex_Matrix is
      function Each (Item : Complex) return Complex is (Left * Item);
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Right);
   end "*";

   function "*" (Left : Complex_Matrix; Right : Real'Base) return Complex_Matrix is
      function Each (Item : Complex) return Complex is (Item * Right);
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Left);
   end "*";

   function "/" (Left : Complex_Matrix; Right : Real'Base) return Complex_Matrix is
      function Each (Item : Complex) return Complex is (Item / Right);
      function Apply is new Map_Matrix (Complex, Complex_Matrix, Complex, Complex_Matrix, Each);
   begin
      return Apply (Left);
   end "/";

end Ada.Numerics.Generic_Complex_Arrays;
