--  IEEE 754 single precision on bit patterns, for a processor with no floating-point unit, and the conversions that
--  a single-precision unit lacks. The rules are those of System.Soft_Double.

with System.Machine; use System.Machine;

package System.Soft_Single is
   pragma Preelaborate;

   subtype Single is Word;

   function Add (Left, Right : Single) return Single with Export, Convention => C, External_Name => "__aeabi_fadd";
   function Subtract (Left, Right : Single) return Single with Export, Convention => C, External_Name => "__aeabi_fsub";
   function Multiply (Left, Right : Single) return Single with Export, Convention => C, External_Name => "__aeabi_fmul";
   function Divide (Left, Right : Single) return Single with Export, Convention => C, External_Name => "__aeabi_fdiv";
   function Square_Root (Value : Single) return Single with Export, Convention => C, External_Name => "__ada_fsqrt";

   function Equal (Left, Right : Single) return Boolean with Export, Convention => C, External_Name => "__aeabi_fcmpeq";
   function Less (Left, Right : Single) return Boolean with Export, Convention => C, External_Name => "__aeabi_fcmplt";
   function Less_Or_Equal (Left, Right : Single) return Boolean
     with Export, Convention => C, External_Name => "__aeabi_fcmple";

   function To_Signed (Value : Single) return Word with Export, Convention => C, External_Name => "__aeabi_f2iz";
   function To_Unsigned (Value : Single) return Word with Export, Convention => C, External_Name => "__aeabi_f2uiz";
   function To_Long_Signed (Value : Single) return Long_Word
     with Export, Convention => C, External_Name => "__aeabi_f2lz";
   function To_Long_Unsigned (Value : Single) return Long_Word
     with Export, Convention => C, External_Name => "__aeabi_f2ulz";
   function To_Double (Value : Single) return Long_Word with Export, Convention => C, External_Name => "__aeabi_f2d";

   function From_Signed (Value : Word) return Single with Export, Convention => C, External_Name => "__aeabi_i2f";
   function From_Unsigned (Value : Word) return Single with Export, Convention => C, External_Name => "__aeabi_ui2f";
   function From_Long_Signed (Value : Long_Word) return Single
     with Export, Convention => C, External_Name => "__aeabi_l2f";
   function From_Long_Unsigned (Value : Long_Word) return Single
     with Export, Convention => C, External_Name => "__aeabi_ul2f";
   function From_Double (Value : Long_Word) return Single with Export, Convention => C, External_Name => "__aeabi_d2f";

end System.Soft_Single;
