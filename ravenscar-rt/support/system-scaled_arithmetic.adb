with System.Big_Naturals; use System.Big_Naturals;
with System.Exceptions;

package body System.Scaled_Arithmetic is
   pragma Suppress (All_Checks);

   function Signed (Value : Long_Word; Negative : Boolean) return Long_Word is
   begin
      if Value >= 2**63 + Boolean'Pos (Negative) then
         Exceptions.Fail (Exceptions.Overflow);
      end if;
      return (if Negative then -Value else Value);
   end Signed;

   --  Long_Word'Last if the product is larger than that.
   function Saturated_Product (Left, Right : Long_Word) return Long_Word is
      Lower : constant Long_Word := Long_Word (Low (Left)) * Long_Word (Low (Right));
      Upper : constant Long_Word :=
        Long_Word (High (Left)) * Long_Word (Low (Right)) + Long_Word (Low (Left)) * Long_Word (High (Right))
        + Long_Word (High (Lower));
   begin
      if (High (Left) /= 0 and then High (Right) /= 0) or else High (Upper) /= 0 then
         return Long_Word'Last;
      end if;
      return Join (Low (Upper), Low (Lower));
   end Saturated_Product;

   function Product (Left, Right : Long_Word) return Long_Word is
   begin
      return Signed (Saturated_Product (Magnitude (Left), Magnitude (Right)), Is_Negative (Left xor Right));
   end Product;

   --  A * B * C / (D * E), or Long_Word'Last if that is too large.
   function Big_Ratio (A, B, C, D, E : Long_Word; Round : Word) return Long_Word is
      Dividend, Divisor : Big;
      Quotient          : Long_Word;
   begin
      Set (Dividend, A);
      Multiply (Dividend, B);
      Multiply (Dividend, C);
      Set (Divisor, D);
      Multiply (Divisor, E);
      Quotient := Divide (Dividend, Divisor);
      Scale (Dividend, 1);
      if Round /= 0 and then Quotient /= Long_Word'Last and then not Less (Dividend, Divisor) then
         return Quotient + 1;
      end if;
      return Quotient;
   end Big_Ratio;

   function Ratio (A, B, C, D, E : Long_Word; Round : Word) return Long_Word is
      Dividend  : constant Long_Word := Saturated_Product (Saturated_Product (A, B), C);
      Divisor   : constant Long_Word := Saturated_Product (D, E);
      Quotient  : Long_Word;
      Remainder : Long_Word;
   begin
      if Divisor = 0 then
         Exceptions.Fail (Exceptions.Division_By_Zero);
      elsif Dividend = Long_Word'Last or else Divisor = Long_Word'Last then
         return Big_Ratio (A, B, C, D, E, Round);
      end if;
      Quotient := Dividend / Divisor;
      Remainder := Dividend - Quotient * Divisor;
      return (if Round /= 0 and then Remainder >= Divisor - Remainder then Quotient + 1 else Quotient);
   end Ratio;

   function Scaled_Product (Left, Right, Num, Den : Long_Word; Round : Word) return Long_Word is
   begin
      return Signed (Ratio (Magnitude (Left), Magnitude (Right), Num, Den, 1, Round), Is_Negative (Left xor Right));
   end Scaled_Product;

   function Scaled_Quotient (Left, Right, Num, Den : Long_Word; Round : Word) return Long_Word is
   begin
      return Signed (Ratio (Magnitude (Left), Num, 1, Magnitude (Right), Den, Round), Is_Negative (Left xor Right));
   end Scaled_Quotient;

end System.Scaled_Arithmetic;
