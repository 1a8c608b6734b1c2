--  Comparing and copying the storage of arrays.

with System.Machine; use System.Machine;

package System.Array_Operations is
   pragma Preelaborate;
   pragma Suppress (All_Checks);

   function Equal_Bytes (Left, Right, Count : Word) return Boolean with Export, External_Name => "__ada_equal_bytes";

   --  Lexicographic order of unsigned bytes: negative, zero or positive.
   function Compare_Bytes (Left, Left_Count, Right, Right_Count : Word) return Integer
     with Export, External_Name => "__ada_compare_bytes";

   --  The bits may overlap. Offsets count from the lowest bit of the first byte, or if Reversed from its highest.
   procedure Copy_Bits (Target, Target_Offset, Source, Source_Offset, Count : Word; Reversed : Boolean)
     with Export, External_Name => "__ada_copy_bits";

end System.Array_Operations;
