with Ada.Numerics.Array_Patterns;
use Ada.Numerics.Array_Patterns;
with Ada.Numerics.Linear_Algebra;

package body Ada.Numerics.Generic_Real_Arrays is

   package Algebra is new Linear_Algebra (Real'Base, Real_Vector, Real'Base, Real_Vector, Real_Matrix, "+", "+", "+");

   function "abs" (Right : Real_Vector) return Real'Base is (Algebra.Norm (Right));

   function Unit_Vector (Index : Integer; Order : Positive; First : Integer := 1) return Real_Vector is
     (Algebra.Unit_Vector (Index, Order, First));

   function Solve (A : Real_Matrix; X : Real_Vector) return Real_Vector is (Algebra.Solve (A, X));
   function Solve (A, X : Real_Matrix) return Real_Matrix is (Algebra.Solve (A, X));

   function Inverse (A : Real_Matrix) return Real_Matrix is (Algebra.Inverse (A));

   function Determinant (A : Real_Matrix) return Real'Base is (Algebra.Determinant (A));

   function Eigenvalues (A : Real_Matrix) return Real_Vector is (Algebra.Eigenvalues (A));

   procedure Eigensystem (A : Real_Matrix; Values : out Real_Vector; Vectors : out Real_Matrix) is
   begin
      Algebra.Eigensystem (A, Values, Vectors);
   end Eigensystem;

   function Unit_Matrix (Order : Positive; First_1, First_2 : Integer := 1) return Real_Matrix is
     (Algebra.Unit_Matrix (Order, First_1, First_2));

   function "+" (Right : Real_Vector) return Real_Vector is
      function Apply is new Map_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, "+");
   begin
      return Apply (Right);
   end "+";

   function "-" (Right : Real_Vector) return Real_Vector is
      function Apply is new Map_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, "-");
   begin
      return Apply (Right);
   end "-";

   function "abs" (Right : Real_Vector) return Real_Vector is
      function Apply is new Map_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, "abs");
   begin
      return Apply (Right);
   end "abs";

   function "+" (Left, Right : Real_Vector) return Real_Vector is
      function Apply is new Pair_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Real'Base, Real_Vector, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "-" (Left, Right : Real_Vector) return Real_Vector is
      function Apply is new Pair_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Real'Base, Real_Vector, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "*" (Left, Right : Real_Vector) return Real'Base is
      function Apply is new Inner_Product (Real'Base, Real_Vector, Real'Base, Real_Vector, Real'Base, 0.0);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real'Base; Right : Real_Vector) return Real_Vector is
      function Each (Item : Real'Base) return Real'Base is (Left * Item);
      function Apply is new Map_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Each);
   begin
      return Apply (Right);
   end "*";

   function "*" (Left : Real_Vector; Right : Real'Base) return Real_Vector is
      function Each (Item : Real'Base) return Real'Base is (Item * Right);
      function Apply is new Map_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Each);
   begin
      return Apply (Left);
   end "*";

   function "/" (Left : Real_Vector; Right : Real'Base) return Real_Vector is
      function Each (Item : Real'Base) return Real'Base is (Item / Right);
      function Apply is new Map_Vector (Real'Base, Real_Vector, Real'Base, Real_Vector, Each);
   begin
      return Apply (Left);
   end "/";

   function "+" (Right : Real_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, "+");
   begin
      return Apply (Right);
   end "+";

   function "-" (Right : Real_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, "-");
   begin
      return Apply (Right);
   end "-";

   function "abs" (Right : Real_Matrix) return Real_Matrix is
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, "abs");
   begin
      return Apply (Right);
   end "abs";

   function Transpose (X : Real_Matrix) return Real_Matrix is
      function Apply is new Transposed (Real'Base, Real_Matrix);
   begin
      return Apply (X);
   end Transpose;

   function "+" (Left, Right : Real_Matrix) return Real_Matrix is
      function Apply is new Pair_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Real'Base, Real_Matrix, "+");
   begin
      return Apply (Left, Right);
   end "+";

   function "-" (Left, Right : Real_Matrix) return Real_Matrix is
      function Apply is new Pair_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Real'Base, Real_Matrix, "-");
   begin
      return Apply (Left, Right);
   end "-";

   function "*" (Left, Right : Real_Matrix) return Real_Matrix is
      function Apply is
        new Matrix_Product (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Real'Base, Real_Matrix, 0.0);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left, Right : Real_Vector) return Real_Matrix is
      function Apply is new Outer_Product (Real'Base, Real_Vector, Real'Base, Real_Vector, Real'Base, Real_Matrix);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real_Vector; Right : Real_Matrix) return Real_Vector is
      function Apply is
        new Vector_By_Matrix (Real'Base, Real_Vector, Real'Base, Real_Matrix, Real'Base, Real_Vector, 0.0);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real_Matrix; Right : Real_Vector) return Real_Vector is
      function Apply is
        new Matrix_By_Vector (Real'Base, Real_Matrix, Real'Base, Real_Vector, Real'Base, Real_Vector, 0.0);
   begin
      return Apply (Left, Right);
   end "*";

   function "*" (Left : Real'Base; Right : Real_Matrix) return Real_Matrix is
      function Each (Item : Real'Base) return Real'Base is (Left * Item);
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Each);
   begin
      return Apply (Right);
   end "*";

   function "*" (Left : Real_Matrix; Right : Real'Base) return Real_Matrix is
      function Each (Item : Real'Base) return Real'Base is (Item * Right);
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Each);
   begin
      return Apply (Left);
   end "*";

   function "/" (Left : Real_Matrix; Right : Real'Base) return Real_Matrix is
      function Each (Item : Real'Base) return Real'Base is (Item / Right);
      function Apply is new Map_Matrix (Real'Base, Real_Matrix, Real'Base, Real_Matrix, Each);
   begin
      return Apply (Left);
   end "/";

end Ada.Numerics.Generic_Real_Arrays;
