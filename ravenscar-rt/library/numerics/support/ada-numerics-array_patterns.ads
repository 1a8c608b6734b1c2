--  The shapes of the operations on vectors and matrices (RM G.3), for any types of components.
--  Lengths that do not match raise Constraint_Error.

private package Ada.Numerics.Array_Patterns is
   pragma Pure;

   procedure Check_Lengths (Left, Right : Natural);

   generic
      type Source_Scalar is private;
      type Source_Vector is array (Integer range <>) of Source_Scalar;
      type Result_Scalar is private;
      type Result_Vector is array (Integer range <>) of Result_Scalar;
      with function Each (Item : Source_Scalar) return Result_Scalar;
   function Map_Vector (Source : Source_Vector) return Result_Vector;

   generic
      type Left_Scalar is private;
      type Left_Vector is array (Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Vector is array (Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      type Result_Vector is array (Integer range <>) of Result_Scalar;
      with function Each (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar;
   function Pair_Vector (Left : Left_Vector; Right : Right_Vector) return Result_Vector;

   generic
      type Source_Scalar is private;
      type Source_Matrix is array (Integer range <>, Integer range <>) of Source_Scalar;
      type Result_Scalar is private;
      type Result_Matrix is array (Integer range <>, Integer range <>) of Result_Scalar;
      with function Each (Item : Source_Scalar) return Result_Scalar;
   function Map_Matrix (Source : Source_Matrix) return Result_Matrix;

   generic
      type Left_Scalar is private;
      type Left_Matrix is array (Integer range <>, Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Matrix is array (Integer range <>, Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      type Result_Matrix is array (Integer range <>, Integer range <>) of Result_Scalar;
      with function Each (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar;
   function Pair_Matrix (Left : Left_Matrix; Right : Right_Matrix) return Result_Matrix;

   generic
      type Left_Scalar is private;
      type Left_Vector is array (Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Vector is array (Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      Zero : Result_Scalar;
      with function "*" (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar is <>;
      with function "+" (Left, Right : Result_Scalar) return Result_Scalar is <>;
   function Inner_Product (Left : Left_Vector; Right : Right_Vector) return Result_Scalar;

   generic
      type Left_Scalar is private;
      type Left_Vector is array (Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Vector is array (Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      type Result_Matrix is array (Integer range <>, Integer range <>) of Result_Scalar;
      with function "*" (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar is <>;
   function Outer_Product (Left : Left_Vector; Right : Right_Vector) return Result_Matrix;

   generic
      type Left_Scalar is private;
      type Left_Vector is array (Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Matrix is array (Integer range <>, Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      type Result_Vector is array (Integer range <>) of Result_Scalar;
      Zero : Result_Scalar;
      with function "*" (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar is <>;
      with function "+" (Left, Right : Result_Scalar) return Result_Scalar is <>;
   function Vector_By_Matrix (Left : Left_Vector; Right : Right_Matrix) return Result_Vector;

   generic
      type Left_Scalar is private;
      type Left_Matrix is array (Integer range <>, Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Vector is array (Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      type Result_Vector is array (Integer range <>) of Result_Scalar;
      Zero : Result_Scalar;
      with function "*" (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar is <>;
      with function "+" (Left, Right : Result_Scalar) return Result_Scalar is <>;
   function Matrix_By_Vector (Left : Left_Matrix; Right : Right_Vector) return Result_Vector;

   generic
      type Left_Scalar is private;
      type Left_Matrix is array (Integer range <>, Integer range <>) of Left_Scalar;
      type Right_Scalar is private;
      type Right_Matrix is array (Integer range <>, Integer range <>) of Right_Scalar;
      type Result_Scalar is private;
      type Result_Matrix is array (Integer range <>, Integer range <>) of Result_Scalar;
      Zero : Result_Scalar;
      with function "*" (Left : Left_Scalar; Right : Right_Scalar) return Result_Scalar is <>;
      with function "+" (Left, Right : Result_Scalar) return Result_Scalar is <>;
   function Matrix_Product (Left : Left_Matrix; Right : Right_Matrix) return Result_Matrix;

   generic
      type Scalar is private;
      type Any_Matrix is array (Integer range <>, Integer range <>) of Scalar;
   function Transposed (Source : Any_Matrix) return Any_Matrix;

end Ada.Numerics.Array_Patterns;
