--  The primitive function attributes of a floating-point type (RM A.5.3), worked out on its IEEE 754 bits.

generic
   type Real is digits <>;
   type Bits is mod <>;
   with function Shift_Left (Value : Bits; Amount : Natural) return Bits is <>;
   with function Shift_Right (Value : Bits; Amount : Natural) return Bits is <>;
package System.Float_Attributes is
   pragma Preelaborate;

   function Adjacent (X, Towards : Real) return Real;
   function Ceiling (X : Real) return Real;
   function Compose (Fraction : Real; Exponent : Integer) return Real;
   function Copy_Sign (Value, Sign : Real) return Real;
   function Exponent (X : Real) return Integer;
   function Floor (X : Real) return Real;
   function Fraction (X : Real) return Real;
   function Leading_Part (X : Real; Radix_Digits : Integer) return Real;
   function Pred (X : Real) return Real;
   function Remainder (X, Y : Real) return Real;
   function Rounding (X : Real) return Real;
   function Scaling (X : Real; Adjustment : Integer) return Real;
   function Succ (X : Real) return Real;
   function Truncation (X : Real) return Real;
   function Unbiased_Rounding (X : Real) return Real;

end System.Float_Attributes;
