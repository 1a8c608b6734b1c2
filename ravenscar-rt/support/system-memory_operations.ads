--  Copying, filling and comparing memory, under C's names.

with System.Machine; use System.Machine;

package System.Memory_Operations is
   pragma Preelaborate;

   function Copy (Target, Source, Size : Word) return Word with Export, Convention => C, External_Name => "memcpy";
   function Move (Target, Source, Size : Word) return Word with Export, Convention => C, External_Name => "memmove";
   function Fill (Target, Value, Size : Word) return Word with Export, Convention => C, External_Name => "memset";
   function Compare (Left, Right, Size : Word) return Integer with Export, Convention => C, External_Name => "memcmp";

end System.Memory_Operations;
