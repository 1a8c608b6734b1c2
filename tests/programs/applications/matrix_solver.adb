--  A generic matrix package, used to solve one system in floating point and in exact fractions.
with Ada.Text_IO; use Ada.Text_IO;

procedure Matrix_Solver is
   generic
      type Scalar is private;
      Zero : Scalar;
      with function "+" (Left, Right : Scalar) return Scalar is <>;
      with function "-" (Left, Right : Scalar) return Scalar is <>;
      with function "*" (Left, Right : Scalar) return Scalar is <>;
      with function "/" (Left, Right : Scalar) return Scalar is <>;
   package Matrices is
      type Vector is array (Integer range <>) of Scalar;
      type Matrix is array (Integer range <>, Integer range <>) of Scalar;
      Singular : exception;
      function "*" (Left : Matrix; Right : Vector) return Vector;
      function Solve (Given : Matrix; Sums : Vector) return Vector;
   end Matrices;

   package body Matrices is
      function "*" (Left : Matrix; Right : Vector) return Vector is
         Result : Vector (Left'Range (1)) := (others => Zero);
      begin
         for Row in Left'Range (1) loop
            for Column in Left'Range (2) loop
               Result (Row) := Result (Row) + Left (Row, Column) * Right (Column - Left'First (2) + Right'First);
            end loop;
         end loop;
         return Result;
      end "*";

      function Solve (Given : Matrix; Sums : Vector) return Vector is
         subtype Index is Integer range 1 .. Sums'Length;
         A : Matrix (Index, Index) := Given;
         B : Vector (Index) := Sums;
      begin
         for Pivot in Index loop
            if A (Pivot, Pivot) = Zero then
               raise Singular;
            end if;
            for Row in Index loop
               if Row /= Pivot then
                  declare
                     Factor : constant Scalar := A (Row, Pivot) / A (Pivot, Pivot);
                  begin
                     for Column in Index loop
                        A (Row, Column) := A (Row, Column) - Factor * A (Pivot, Column);
                     end loop;
                     B (Row) := B (Row) - Factor * B (Pivot);
                  end;
               end if;
            end loop;
         end loop;
         for Row in Index loop
            B (Row) := B (Row) / A (Row, Row);
         end loop;
         return B;
      end Solve;
   end Matrices;

   subtype Whole is Long_Long_Integer;
   type Fraction is record
      Top    : Whole;
      Bottom : Whole := 1;
   end record;

   function Divisor (A, B : Whole) return Whole is (if B = 0 then abs A else Divisor (B, A rem B));
   function "/" (Top, Bottom : Whole) return Fraction is
      Common : constant Whole := Divisor (Top, Bottom) * (if Bottom < 0 then -1 else 1);
   begin
      return (Standard."/" (Top, Common), Standard."/" (Bottom, Common));
   end "/";
   function "+" (L, R : Fraction) return Fraction is ((L.Top * R.Bottom + R.Top * L.Bottom) / (L.Bottom * R.Bottom));
   function "-" (L, R : Fraction) return Fraction is (L + (-R.Top, R.Bottom));
   function "*" (L, R : Fraction) return Fraction is ((L.Top * R.Top) / (L.Bottom * R.Bottom));
   function "/" (L, R : Fraction) return Fraction is (L * (R.Bottom, R.Top));

   package Exact is new Matrices (Fraction, (0, others => <>));
   package Real is new Matrices (Long_Float, 0.0);
   use type Exact.Matrix, Exact.Vector;

   Hilbert : Exact.Matrix (0 .. 4, -2 .. 2);
   Ones    : constant Exact.Vector (11 .. 15) := (others => (1, 1));
begin
   for Row in Hilbert'Range (1) loop
      for Column in Hilbert'Range (2) loop
         Hilbert (Row, Column) := (1, Whole (Row + Column + 3));
      end loop;
   end loop;
   for Item of Exact.Solve (Hilbert, Ones) loop
      Put (Whole'Image (Item.Top) & " /" & Whole'Image (Item.Bottom) & ';');
   end loop;
   Put_Line (Boolean'Image (Hilbert * Exact.Solve (Hilbert, Ones) = Ones));
   for Item of Real.Solve (((2.0, 1.0), (1.0, 3.0)), (3.0, 5.0)) loop
      Put (Float'Image (Float (Item)));
   end loop;
   New_Line;
   Put_Line (Long_Float'Image (Real.Solve (((1.0, 2.0), (2.0, 4.0)), (1.0, 1.0)) (1)));
exception
   when Exact.Singular =>
      Put_Line ("wrong instance");
   when Real.Singular =>
      Put_Line ("singular");
end Matrix_Solver;
