--  Exponentiation (RM 4.5.6), by repeated squaring.

with System.Machine; use System.Machine;

package System.Powers is
   pragma Preelaborate;

   --  These take and give two's complement, and raise Constraint_Error on overflow.
   function Signed_Power (Base, Exponent : Word) return Word with Export, External_Name => "__ada_power_i32";
   function Long_Signed_Power (Base : Long_Word; Exponent : Word) return Long_Word
     with Export, External_Name => "__ada_power_i64";

   function Wrapping_Power (Base, Exponent : Word) return Word with Export, External_Name => "__ada_power_u32";
   function Long_Wrapping_Power (Base : Long_Word; Exponent : Word) return Long_Word
     with Export, External_Name => "__ada_power_u64";
   function Modular_Power (Base, Exponent, Modulus : Word) return Word
     with Export, External_Name => "__ada_power_modular";

   function Single_Power (Base : Float; Exponent : Integer) return Float
     with Export, External_Name => "__ada_power_f32";
   function Double_Power (Base : Long_Float; Exponent : Integer) return Long_Float
     with Export, External_Name => "__ada_power_f64";

end System.Powers;
