--  The pool of an access type that has a Storage_Size (RM 13.11(18)): a share of the heap, which is given back as a
--  whole. A pool is two words, zero at first: the bytes in use, and its newest block.

with System.Machine; use System.Machine;

package System.Sized_Pools is
   pragma Preelaborate;

   function Allocate (Pool, Limit, Size, Alignment : Word) return Word
     with Export, External_Name => "__ada_sized_pool_allocate";

   procedure Deallocate (Pool, Location, Size, Alignment : Word)
     with Export, External_Name => "__ada_sized_pool_deallocate";

   procedure Release (Pool : Word) with Export, External_Name => "__ada_sized_pool_release";

end System.Sized_Pools;
