package body Ada.Numerics.Array_Patterns is

   procedure Check_Lengths (Left, Right : Natural) is
   begin
      if Left /= Right then
         raise Constraint_Error with "the lengths do not match";
      end if;
   end Check_Lengths;

   function Map_Vector (Source : Source_Vector) return Result_Vector is
   begin
      return Result : Result_Vector (Source'Range) do
         for I in Source'Range loop
            Result (I) := Each (Source (I));
         end loop;
      end return;
   end Map_Vector;

   function Pair_Vector (Left : Left_Vector; Right : Right_Vector) return Result_Vector is
   begin
      Check_Lengths (Left'Length, Right'Length);
      return Result : Result_Vector (Left'Range) do
         for I in Left'Range loop
            Result (I) := Each (Left (I), Right (I - Left'First + Right'First));
         end loop;
      end return;
   end Pair_Vector;

   function Map_Matrix (Source : Source_Matrix) return Result_Matrix is
   begin
      return Result : Result_Matrix (Source'Range (1), Source'Range (2)) do
         for I in Source'Range (1) loop
            for J in Source'Range (2) loop
               Result (I, J) := Each (Source (I, J));
            end loop;
         end loop;
      end return;
   end Map_Matrix;

   function Pair_Matrix (Left : Left_Matrix; Right : Right_Matrix) return Result_Matrix is
   begin
      Check_Lengths (Left'Length (1), Right'Length (1));
      Check_Lengths (Left'Length (2), Right'Length (2));
      return Result : Result_Matrix (Left'Range (1), Left'Range (2)) do
         for I in Left'Range (1) loop
            for J in Left'Range (2) loop
               Result (I, J) :=
                 Each (Left (I, J), Right (I - Left'First (1) + Right'First (1), J - Left'First (2) + Right'First (2)));
            end loop;
         end loop;
      end return;
   end Pair_Matrix;

   function Inner_Product (Left : Left_Vector; Right : Right_Vector) return Result_Scalar is
      Sum : Result_Scalar := Zero;
   begin
      Check_Lengths (Left'Length, Right'Length);
      for K in Left'Range loop
         Sum := Sum + Left (K) * Right (K - Left'First + Right'First);
      end loop;
      return Sum;
   end Inner_Product;

   function Outer_Product (Left : Left_Vector; Right : Right_Vector) return Result_Matrix is
   begin
      return Result : Result_Matrix (Left'Range, Right'Range) do
         for I in Left'Range loop
            for J in Right'Range loop
               Result (I, J) := Left (I) * Right (J);
            end loop;
         end loop;
      end return;
   end Outer_Product;

   function Vector_By_Matrix (Left : Left_Vector; Right : Right_Matrix) return Result_Vector is
   begin
      Check_Lengths (Left'Length, Right'Length (1));
      return Result : Result_Vector (Right'Range (2)) := (others => Zero) do
         for J in Result'Range loop
            for K in Left'Range loop
               Result (J) := Result (J) + Left (K) * Right (K - Left'First + Right'First (1), J);
            end loop;
         end loop;
      end return;
   end Vector_By_Matrix;

   function Matrix_By_Vector (Left : Left_Matrix; Right : Right_Vector) return Result_Vector is
   begin
      Check_Lengths (Left'Length (2), Right'Length);
      return Result : Result_Vector (Left'Range (1)) := (others => Zero) do
         for I in Result'Range loop
            for K in Left'Range (2) loop
               Result (I) := Result (I) + Left (I, K) * Right (K - Left'First (2) + Right'First);
            end loop;
         end loop;
      end return;
   end Matrix_By_Vector;

   function Matrix_Product (Left : Left_Matrix; Right : Right_Matrix) return Result_Matrix is
      Sum : Result_Scalar;
   begin
      Check_Lengths (Left'Length (2), Right'Length (1));
      return Result : Result_Matrix (Left'Range (1), Right'Range (2)) do
         for I in Result'Range (1) loop
            for J in Result'Range (2) loop
               Sum := Zero;
               for K in Left'Range (2) loop
                  Sum := Sum + Left (I, K) * Right (K - Left'First (2) + Right'First (1), J);
               end loop;
               Result (I, J) := Sum;
            end loop;
         end loop;
      end return;
   end Matrix_Product;

   function Transposed (Source : Any_Matrix) return Any_Matrix is
   begin
      return Result : Any_Matrix (Source'Range (2), Source'Range (1)) do
         for I in Source'Range (1) loop
            for J in Source'Range (2) loop
               Result (J, I) := Source (I, J);
            end loop;
         end loop;
      end return;
   end Transposed;

end Ada.Numerics.Array_Patterns;
