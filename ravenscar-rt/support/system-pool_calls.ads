--  What allocators and deallocations call when an access type has a storage pool (RM 13.11(16)), and the pools that
--  the attribute Storage_Pool denotes for a type that has none of its own.

with System.Storage_Elements; use System.Storage_Elements;
with System.Storage_Pools;    use System.Storage_Pools;

package System.Pool_Calls is
   pragma Preelaborate;

   type Pool_Access is access all Root_Storage_Pool'Class with Storage_Size => 0;

   function Allocate_In (Pool : Pool_Access; Size, Alignment : Storage_Count) return Address
     with Export, External_Name => "__ada_pool_allocate";

   procedure Deallocate_In (Pool : Pool_Access; Location : Address; Size, Alignment : Storage_Count)
     with Export, External_Name => "__ada_pool_deallocate";

   function Size_Of (Pool : Pool_Access) return Storage_Count with Export, External_Name => "__ada_pool_size";

   --  The heap.
   type Standard_Pool is new Root_Storage_Pool with null record;

   overriding procedure Allocate
     (Pool : in out Standard_Pool; Location : out Address; Size, Alignment : Storage_Count);
   overriding procedure Deallocate
     (Pool : in out Standard_Pool; Location : Address; Size, Alignment : Storage_Count);
   overriding function Storage_Size (Pool : Standard_Pool) return Storage_Count;

end System.Pool_Calls;
