--  Products and quotients of 64-bit two's complement numbers that need more bits on the way: fixed-point
--  multiplication, division and conversion (RM 4.5.5, G.2.3). Each raises Constraint_Error if its result does not fit.

with System.Machine; use System.Machine;

package System.Scaled_Arithmetic is
   pragma Preelaborate;

   function Product (Left, Right : Long_Word) return Long_Word with Export, External_Name => "__ada_multiply_i64";

   --  Left * Right * Num / Den. It is truncated if Round is 0, and otherwise rounded away from zero at a half.
   function Scaled_Product (Left, Right, Num, Den : Long_Word; Round : Word) return Long_Word
     with Export, External_Name => "__ada_scaled_multiply";

   --  Left * Num / (Right * Den)
   function Scaled_Quotient (Left, Right, Num, Den : Long_Word; Round : Word) return Long_Word
     with Export, External_Name => "__ada_scaled_divide";

end System.Scaled_Arithmetic;
