--  The attributes of Long_Float that generated code calls (RM A.5.3).

package System.Double_Attributes is
   pragma Preelaborate;

   function Adjacent (X, Towards : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_adjacent";
   function Ceiling (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_ceiling";
   function Compose (Fraction : Long_Float; Exponent : Integer) return Long_Float
     with Export, External_Name => "__ada_f64_compose";
   function Copy_Sign (Value, Sign : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_copy_sign";
   function Exponent (X : Long_Float) return Integer with Export, External_Name => "__ada_f64_exponent";
   function Floor (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_floor";
   function Fraction (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_fraction";
   function Leading_Part (X : Long_Float; Radix_Digits : Integer) return Long_Float
     with Export, External_Name => "__ada_f64_leading_part";
   function Pred (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_pred";
   function Remainder (X, Y : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_remainder";
   function Rounding (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_rounding";
   function Scaling (X : Long_Float; Adjustment : Integer) return Long_Float
     with Export, External_Name => "__ada_f64_scaling";
   function Succ (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_succ";
   function Truncation (X : Long_Float) return Long_Float with Export, External_Name => "__ada_f64_truncation";
   function Unbiased_Rounding (X : Long_Float) return Long_Float
     with Export, External_Name => "__ada_f64_unbiased_rounding";

end System.Double_Attributes;
