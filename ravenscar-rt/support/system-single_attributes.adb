with System.Float_Attributes;
with System.Machine; use System.Machine;

package body System.Single_Attributes is
   pragma Suppress (All_Checks);

   package Shared is new Float_Attributes (Float, Word);

   function Adjacent (X, Towards : Float) return Float renames Shared.Adjacent;
   function Ceiling (X : Float) return Float renames Shared.Ceiling;
   function Compose (Fraction : Float; Exponent : Integer) return Float renames Shared.Compose;
   function Copy_Sign (Value, Sign : Float) return Float renames Shared.Copy_Sign;
   function Exponent (X : Float) return Integer renames Shared.Exponent;
   function Floor (X : Float) return Float renames Shared.Floor;
   function Fraction (X : Float) return Float renames Shared.Fraction;
   function Leading_Part (X : Float; Radix_Digits : Integer) return Float renames Shared.Leading_Part;
   function Pred (X : Float) return Float renames Shared.Pred;
   function Remainder (X, Y : Float) return Float renames Shared.Remainder;
   function Rounding (X : Float) return Float renames Shared.Rounding;
   function Scaling (X : Float; Adjustment : Integer) return Float renames Shared.Scaling;
   function Succ (X : Float) return Float renames Shared.Succ;
   function Truncation (X : Float) return Float renames Shared.Truncation;
   function Unbiased_Rounding (X : Float) return Float renames Shared.Unbiased_Rounding;

end System.Single_Attributes;
