--  IEEE 754 double precision on bit patterns, rounding to nearest even, with subnormals, infinities and NaNs.
--  A conversion to an integer truncates, and saturates when out of range.

with System.Machine; use System.Machine;

package System.Soft_Double is
   pragma Preelaborate;

   subtype Double is Long_Word;

   function Add (Left, Right : Double) return Double with Export, Convention => C, External_Name => "__aeabi_dadd";
   function Subtract (Left, Right : Double) return Double with Export, Convention => C, External_Name => "__aeabi_dsub";
   function Multiply (Left, Right : Double) return Double with Export, Convention => C, External_Name => "__aeabi_dmul";
   function Divide (Left, Right : Double) return Double with Export, Convention => C, External_Name => "__aeabi_ddiv";
   function Square_Root (Value : Double) return Double with Export, Convention => C, External_Name => "__ada_dsqrt";

   function Equal (Left, Right : Double) return Boolean with Export, Convention => C, External_Name => "__aeabi_dcmpeq";
   function Less (Left, Right : Double) return Boolean with Export, Convention => C, External_Name => "__aeabi_dcmplt";
   function Less_Or_Equal (Left, Right : Double) return Boolean
     with Export, Convention => C, External_Name => "__aeabi_dcmple";

   function To_Signed (Value : Double) return Word with Export, Convention => C, External_Name => "__aeabi_d2iz";
   function To_Unsigned (Value : Double) return Word with Export, Convention => C, External_Name => "__aeabi_d2uiz";
   function To_Long_Signed (Value : Double) return Long_Word
     with Export, Convention => C, External_Name => "__aeabi_d2lz";
   function To_Long_Unsigned (Value : Double) return Long_Word
     with Export, Convention => C, External_Name => "__aeabi_d2ulz";

   function From_Signed (Value : Word) return Double with Export, Convention => C, External_Name => "__aeabi_i2d";
   function From_Unsigned (Value : Word) return Double with Export, Convention => C, External_Name => "__aeabi_ui2d";
   function From_Long_Signed (Value : Long_Word) return Double
     with Export, Convention => C, External_Name => "__aeabi_l2d";
   function From_Long_Unsigned (Value : Long_Word) return Double
     with Export, Convention => C, External_Name => "__aeabi_ul2d";

end System.Soft_Double;
