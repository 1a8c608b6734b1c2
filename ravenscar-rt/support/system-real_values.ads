--  'Value of real types (RM 3.5), correctly rounded for any base and any number of digits.

with System.Machine; use System.Machine;

package System.Real_Values is
   pragma Preelaborate;

   --  These round to even at a half.
   function Single_Value (Text, Length, Width : Word) return Float with Export, External_Name => "__ada_value_f32";
   function Double_Value (Text, Length, Width : Word) return Long_Float
     with Export, External_Name => "__ada_value_f64";

   --  A two's complement multiple of the small Num / Den, rounded away from zero at a half.
   function Fixed_Value (Text, Length, Width : Word; Num, Den : Long_Word) return Long_Word
     with Export, External_Name => "__ada_value_fixed";

end System.Real_Values;
