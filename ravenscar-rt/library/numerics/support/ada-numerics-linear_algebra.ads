--  Linear equations by Gaussian elimination with partial pivoting, and eigensystems by Jacobi's rotations, for real or
--  complex scalars (RM G.3).

private generic
   type Real is digits <>;
   type Real_Vector is array (Integer range <>) of Real;
   type Scalar is private;
   type Vector is array (Integer range <>) of Scalar;
   type Matrix is array (Integer range <>, Integer range <>) of Scalar;
   with function To_Scalar (X : Real) return Scalar;
   with function Re (X : Scalar) return Real;
   with function Conjugate (X : Scalar) return Scalar;
   with function "abs" (X : Scalar) return Real is <>;
   with function "+" (Left, Right : Scalar) return Scalar is <>;
   with function "-" (Left, Right : Scalar) return Scalar is <>;
   with function "*" (Left, Right : Scalar) return Scalar is <>;
   with function "/" (Left, Right : Scalar) return Scalar is <>;
package Ada.Numerics.Linear_Algebra is
   pragma Pure;

   function Norm (Right : Vector) return Real;
   function Unit_Vector (Index : Integer; Order : Positive; First : Integer) return Vector;
   function Unit_Matrix (Order : Positive; First_1, First_2 : Integer) return Matrix;

   function Solve (A : Matrix; X : Vector) return Vector;
   function Solve (A, X : Matrix) return Matrix;
   function Inverse (A : Matrix) return Matrix;
   function Determinant (A : Matrix) return Scalar;

   function Eigenvalues (A : Matrix) return Real_Vector;
   procedure Eigensystem (A : Matrix; Values : out Real_Vector; Vectors : out Matrix);

end Ada.Numerics.Linear_Algebra;
