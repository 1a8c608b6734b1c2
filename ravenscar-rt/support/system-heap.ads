--  The standard storage pool. It grows upwards towards the environment task's stack, and is safe to use from tasks
--  and interrupt handlers.

with System.Machine; use System.Machine;

package System.Heap is
   pragma Preelaborate;

   function Allocate (Size, Alignment : Word) return Word with Export, External_Name => "__ada_allocate";
   procedure Deallocate (Location : Word) with Export, External_Name => "__ada_deallocate";

   --  The bytes that the heap and the environment task's stack share.
   function Capacity return Word;

end System.Heap;
