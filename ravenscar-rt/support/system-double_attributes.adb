with System.Float_Attributes;
with System.Machine; use System.Machine;

package body System.Double_Attributes is
   pragma Suppress (All_Checks);

   package Shared is new Float_Attributes (Long_Float, Long_Word);

   function Adjacent (X, Towards : Long_Float) return Long_Float renames Shared.Adjacent;
   function Ceiling (X : Long_Float) return Long_Float renames Shared.Ceiling;
   function Compose (Fraction : Long_Float; Exponent : Integer) return Long_Float renames Shared.Compose;
   function Copy_Sign (Value, Sign : Long_Float) return Long_Float renames Shared.Copy_Sign;
   function Exponent (X : Long_Float) return Integer renames Shared.Exponent;
   function Floor (X : Long_Float) return Long_Float renames Shared.Floor;
   function Fraction (X : Long_Float) return Long_Float renames Shared.Fraction;
   function Leading_Part (X : Long_Float; Radix_Digits : Integer) return Long_Float renames Shared.Leading_Part;
   function Pred (X : Long_Float) return Long_Float renames Shared.Pred;
   function Remainder (X, Y : Long_Float) return Long_Float renames Shared.Remainder;
   function Rounding (X : Long_Float) return Long_Float renames Shared.Rounding;
   function Scaling (X : Long_Float; Adjustment : Integer) return Long_Float renames Shared.Scaling;
   function Succ (X : Long_Float) return Long_Float renames Shared.Succ;
   function Truncation (X : Long_Float) return Long_Float renames Shared.Truncation;
   function Unbiased_Rounding (X : Long_Float) return Long_Float renames Shared.Unbiased_Rounding;

end System.Double_Attributes;
