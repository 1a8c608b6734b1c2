--  The few functions of C's library and of GNAT's run-time that firmware imports by name. Linked C gets these too, so
--  that it shares the one heap.

with System.Machine; use System.Machine;

package System.C_Library is
   pragma Preelaborate;

   --  These give 0 when the heap is exhausted.
   function Allocate (Size : Word) return Word with Export, Convention => C, External_Name => "malloc";
   function Allocate_Zeros (Count, Size : Word) return Word with Export, Convention => C, External_Name => "calloc";
   function Reallocate (Location, Size : Word) return Word with Export, Convention => C, External_Name => "realloc";
   procedure Free (Location : Word) with Export, Convention => C, External_Name => "free";

   --  This raises Storage_Error instead.
   function GNAT_Allocate (Size : Word) return Word with Export, Convention => C, External_Name => "__gnat_malloc";
   procedure GNAT_Free (Location : Word) with Export, Convention => C, External_Name => "__gnat_free";

   function Length (Text : Word) return Word with Export, Convention => C, External_Name => "strlen";

end System.C_Library;
