--  The attributes of Float that generated code calls (RM A.5.3).

package System.Single_Attributes is
   pragma Preelaborate;

   function Adjacent (X, Towards : Float) return Float with Export, External_Name => "__ada_f32_adjacent";
   function Ceiling (X : Float) return Float with Export, External_Name => "__ada_f32_ceiling";
   function Compose (Fraction : Float; Exponent : Integer) return Float
     with Export, External_Name => "__ada_f32_compose";
   function Copy_Sign (Value, Sign : Float) return Float with Export, External_Name => "__ada_f32_copy_sign";
   function Exponent (X : Float) return Integer with Export, External_Name => "__ada_f32_exponent";
   function Floor (X : Float) return Float with Export, External_Name => "__ada_f32_floor";
   function Fraction (X : Float) return Float with Export, External_Name => "__ada_f32_fraction";
   function Leading_Part (X : Float; Radix_Digits : Integer) return Float
     with Export, External_Name => "__ada_f32_leading_part";
   function Pred (X : Float) return Float with Export, External_Name => "__ada_f32_pred";
   function Remainder (X, Y : Float) return Float with Export, External_Name => "__ada_f32_remainder";
   function Rounding (X : Float) return Float with Export, External_Name => "__ada_f32_rounding";
   function Scaling (X : Float; Adjustment : Integer) return Float with Export, External_Name => "__ada_f32_scaling";
   function Succ (X : Float) return Float with Export, External_Name => "__ada_f32_succ";
   function Truncation (X : Float) return Float with Export, External_Name => "__ada_f32_truncation";
   function Unbiased_Rounding (X : Float) return Float with Export, External_Name => "__ada_f32_unbiased_rounding";

end System.Single_Attributes;
