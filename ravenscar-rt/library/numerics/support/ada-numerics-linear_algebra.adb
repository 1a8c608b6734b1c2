with Ada.Numerics.Array_Patterns;
use Ada.Numerics.Array_Patterns;
with Ada.Numerics.Kernels;

package body Ada.Numerics.Linear_Algebra is

   package Core is new Kernels (Real);

   function Zero return Scalar is (To_Scalar (0.0));
   function One return Scalar is (To_Scalar (1.0));

   function Last_Index (First : Integer; Order : Positive) return Integer is
      pragma Unsuppress (Overflow_Check);
   begin
      return First + (Order - 1);
   end Last_Index;

   function Norm (Right : Vector) return Real is
      Largest, Sum : Real := 0.0;
   begin
      for Each of Right loop
         Largest := Real'Max (Largest, abs Each);
      end loop;
      if Largest = 0.0 then
         return 0.0;
      end if;
      for Each of Right loop
         Sum := Sum + Real'Scaling (abs Each, -Real'Exponent (Largest))**2;
      end loop;
      return Real'Scaling (Core.Sqrt (Sum), Real'Exponent (Largest));
   end Norm;

   function Unit_Vector (Index : Integer; Order : Positive; First : Integer) return Vector is
      pragma Unsuppress (Index_Check);
   begin
      return Result : Vector (First .. Last_Index (First, Order)) := (others => Zero) do
         Result (Index) := One;
      end return;
   end Unit_Vector;

   procedure Set_Unit (Item : out Matrix) is
   begin
      for I in Item'Range (1) loop
         for J in Item'Range (2) loop
            Item (I, J) := (if I - Item'First (1) = J - Item'First (2) then One else Zero);
         end loop;
      end loop;
   end Set_Unit;

   function Unit_Matrix (Order : Positive; First_1, First_2 : Integer) return Matrix is
   begin
      return Result : Matrix (First_1 .. Last_Index (First_1, Order), First_2 .. Last_Index (First_2, Order)) do
         Set_Unit (Result);
      end return;
   end Unit_Matrix;

   procedure Swap (Left, Right : in out Scalar) is
      Saved : constant Scalar := Left;
   begin
      Left := Right;
      Right := Saved;
   end Swap;

   --  Replaces X, whose rows are numbered as A's columns, by the solution. False if A is singular. Product is the
   --  determinant.
   function Eliminate (A : Matrix; X : in out Matrix; Product : out Scalar) return Boolean is
      subtype Index is Integer range A'Range (2);
      Work   : Matrix (Index, Index) := A;
      Pivot  : Integer;
      Factor : Scalar;
   begin
      Product := One;
      for K in Index loop
         Pivot := K;
         for I in K .. Index'Last loop
            if abs Work (I, K) > abs Work (Pivot, K) then
               Pivot := I;
            end if;
         end loop;
         if abs Work (Pivot, K) = 0.0 then
            return False;
         elsif Pivot /= K then
            Product := Zero - Product;
            for J in K .. Index'Last loop
               Swap (Work (K, J), Work (Pivot, J));
            end loop;
            for J in X'Range (2) loop
               Swap (X (K, J), X (Pivot, J));
            end loop;
         end if;
         Product := Product * Work (K, K);
         for I in reverse K .. Index'Last loop
            exit when I = K;
            Factor := Work (I, K) / Work (K, K);
            for J in K .. Index'Last loop
               Work (I, J) := Work (I, J) - Factor * Work (K, J);
            end loop;
            for J in X'Range (2) loop
               X (I, J) := X (I, J) - Factor * X (K, J);
            end loop;
         end loop;
      end loop;

      for K in reverse Index loop
         for J in X'Range (2) loop
            X (K, J) := X (K, J) / Work (K, K);
            for I in Index'First .. K loop
               exit when I = K;
               X (I, J) := X (I, J) - Work (I, K) * X (K, J);
            end loop;
         end loop;
      end loop;
      return True;
   end Eliminate;

   procedure Solve_In_Place (A : Matrix; X : in out Matrix) is
      Product : Scalar;
   begin
      Check_Lengths (A'Length (1), A'Length (2));
      if not Eliminate (A, X, Product) then
         raise Constraint_Error with "the matrix is singular";
      end if;
   end Solve_In_Place;

   function Solve (A : Matrix; X : Vector) return Vector is
      Column : Matrix (A'Range (2), 1 .. 1);
   begin
      Check_Lengths (A'Length (2), X'Length);
      for I in A'Range (2) loop
         Column (I, 1) := X (I - A'First (2) + X'First);
      end loop;
      Solve_In_Place (A, Column);
      return Result : Vector (A'Range (2)) do
         for I in Result'Range loop
            Result (I) := Column (I, 1);
         end loop;
      end return;
   end Solve;

   function Solve (A, X : Matrix) return Matrix is
   begin
      Check_Lengths (A'Length (2), X'Length (1));
      return Result : Matrix (A'Range (2), X'Range (2)) := X do
         Solve_In_Place (A, Result);
      end return;
   end Solve;

   function Inverse (A : Matrix) return Matrix is
   begin
      return Result : Matrix (A'Range (2), A'Range (1)) do
         Set_Unit (Result);
         Solve_In_Place (A, Result);
      end return;
   end Inverse;

   function Determinant (A : Matrix) return Scalar is
      Nothing : Matrix (A'Range (2), 1 .. 0);
      Product : Scalar;
   begin
      Check_Lengths (A'Length (1), A'Length (2));
      return (if Eliminate (A, Nothing, Product) then Product else Zero);
   end Determinant;

   --  Vectors, whose columns are numbered as A's rows, undergoes the rotations that make A diagonal.
   procedure Diagonalize (A : Matrix; Values : out Real_Vector; Vectors : in out Matrix) is
      subtype Index is Integer range A'Range (1);
      Work    : Matrix (Index, Index) := A;
      Is_Done : Boolean;

      procedure Rotate (P, Q : Integer) is
         Size    : constant Real := abs Work (P, Q);
         Theta   : constant Real := 0.5 * (Values (Q) - Values (P)) / Size;
         Tangent : constant Real := Real'Copy_Sign (1.0 / (abs Theta + Core.Hypotenuse (Theta, 1.0)), Theta);
         Cosine  : constant Scalar := To_Scalar (1.0 / Core.Hypotenuse (Tangent, 1.0));
         Sine    : constant Scalar := Work (P, Q) / To_Scalar (Size) * To_Scalar (Tangent) * Cosine;

         procedure Turn (Left, Right : in out Scalar) is
            Before : constant Scalar := Left;
         begin
            Left := Cosine * Before - Conjugate (Sine) * Right;
            Right := Sine * Before + Cosine * Right;
         end Turn;
      begin
         Values (P) := Values (P) - Tangent * Size;
         Values (Q) := Values (Q) + Tangent * Size;
         Work (P, Q) := Zero;
         Work (Q, P) := Zero;
         for K in Index loop
            if K /= P and K /= Q then
               Turn (Work (K, P), Work (K, Q));
               Work (P, K) := Conjugate (Work (K, P));
               Work (Q, K) := Conjugate (Work (K, Q));
            end if;
         end loop;
         for K in Vectors'Range (1) loop
            Turn (Vectors (K, P), Vectors (K, Q));
         end loop;
      end Rotate;

      procedure Exchange (P, Q : Integer) is
         Saved : constant Real := Values (P);
      begin
         Values (P) := Values (Q);
         Values (Q) := Saved;
         for K in Vectors'Range (1) loop
            Swap (Vectors (K, P), Vectors (K, Q));
         end loop;
      end Exchange;
   begin
      for P in Index loop
         Values (P) := Re (Work (P, P));
         if (for some Q in Index => abs (Work (P, Q) - Conjugate (Work (Q, P))) /= 0.0) then
            raise Argument_Error with "the matrix is not symmetric or Hermitian";
         end if;
      end loop;
      for Sweep in 1 .. 64 loop
         Is_Done := True;
         for Q in Index loop
            for P in Index'First .. Q loop
               if P /= Q
                 and then abs Work (P, Q) > 0.01 * Real'Model_Epsilon * Real'Min (abs Values (P), abs Values (Q))
               then
                  Rotate (P, Q);
                  Is_Done := False;
               end if;
            end loop;
         end loop;
         exit when Is_Done;
      end loop;
      for P in Index loop
         for Q in P .. Index'Last loop
            if Values (Q) > Values (P) then
               Exchange (P, Q);
            end if;
         end loop;
      end loop;
   end Diagonalize;

   function Eigenvalues (A : Matrix) return Real_Vector is
      Nothing : Matrix (1 .. 0, A'Range (1));
   begin
      Check_Lengths (A'Length (1), A'Length (2));
      return Values : Real_Vector (A'Range (1)) do
         Diagonalize (A, Values, Nothing);
      end return;
   end Eigenvalues;

   procedure Eigensystem (A : Matrix; Values : out Real_Vector; Vectors : out Matrix) is
      Columns : Matrix (A'Range (1), A'Range (1));
   begin
      Check_Lengths (A'Length (1), A'Length (2));
      if Values'First /= A'First (1) or Values'Last /= A'Last (1) or Vectors'First (1) /= A'First (1)
        or Vectors'Last (1) /= A'Last (1) or Vectors'First (2) /= A'First (2) or Vectors'Last (2) /= A'Last (2)
      then
         raise Constraint_Error with "the index ranges do not match";
      end if;
      Set_Unit (Columns);
      Diagonalize (A, Values, Columns);
      Vectors := Columns;
   end Eigensystem;

end Ada.Numerics.Linear_Algebra;
