--  The standard storage pool. It grows upwards towards the environment task's stack, and is safe to use from tasks
--  and interrupt handlers.

with System.Machine; use System.Machine;

package System.Heap is
   pragma Preelaborate;

   function Allocate (Size, Alignment : Word) return Word with Export, External_Name => "__ada_allocate";
   procedure Deallocate (Location : Word) with Export, External_Name => "__ada_deallocate";

   Size_Limit : constant := 2**29;

   --  Gives 0 if there is no room. Both are below Size_Limit.
   function Try_To_Allocate (Size, Alignment : Word) return Word;

   --  The bytes that may be used at an allocated address.
   function Size_Of (Location : Word) return Word;

   --  The bytes that the heap and the environment task's stack share.
   function Capacity return Word;

end System.Heap;
