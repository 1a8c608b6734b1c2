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

   --  The forms that newlib calls from within itself.
   function Newlib_Allocate (Context, Size : Word) return Word is (Allocate (Size))
     with Export, Convention => C, External_Name => "_malloc_r";
   function Newlib_Allocate_Zeros (Context, Count, Size : Word) return Word is (Allocate_Zeros (Count, Size))
     with Export, Convention => C, External_Name => "_calloc_r";
   function Newlib_Reallocate (Context, Location, Size : Word) return Word is (Reallocate (Location, Size))
     with Export, Convention => C, External_Name => "_realloc_r";
   procedure Newlib_Free (Context, Location : Word) with Export, Convention => C, External_Name => "_free_r";

   --  This raises Storage_Error instead.
   function GNAT_Allocate (Size : Word) return Word with Export, Convention => C, External_Name => "__gnat_malloc";
   procedure GNAT_Free (Location : Word) with Export, Convention => C, External_Name => "__gnat_free";

   function Length (Text : Word) return Word with Export, Convention => C, External_Name => "strlen";

   --  Exits with the status that a shell gives for SIGABRT.
   procedure Stop with Export, Convention => C, External_Name => "abort", No_Return;

   --  A start-up file names this, for when main returns.
   procedure Leave (Status : Word) with Export, Convention => C, External_Name => "_exit", No_Return;

   --  Newlib can open no file, so every stream is the console.
   function Write (File, Buffer, Size : Word) return Word with Export, Convention => C, External_Name => "_write";

end System.C_Library;
