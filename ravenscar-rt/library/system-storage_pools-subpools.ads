--  Storage pools whose parts can be reclaimed at once (RM 13.11.4).

package System.Storage_Pools.Subpools is
   pragma Preelaborate;

   type Root_Storage_Pool_With_Subpools is abstract new Root_Storage_Pool with private;
   pragma Preelaborable_Initialization (Root_Storage_Pool_With_Subpools);

   type Root_Subpool is abstract tagged limited private;
   pragma Preelaborable_Initialization (Root_Subpool);

   type Subpool_Handle is access all Root_Subpool'Class;
   for Subpool_Handle'Storage_Size use 0;

   function Create_Subpool (Pool : in out Root_Storage_Pool_With_Subpools) return not null Subpool_Handle is abstract;

   function Pool_Of_Subpool (Subpool : not null Subpool_Handle) return access Root_Storage_Pool_With_Subpools'Class;

   procedure Set_Pool_Of_Subpool
     (Subpool : not null Subpool_Handle; To : in out Root_Storage_Pool_With_Subpools'Class);

   procedure Allocate_From_Subpool
     (Pool                     : in out Root_Storage_Pool_With_Subpools;
      Storage_Address          : out Address;
      Size_In_Storage_Elements : Storage_Elements.Storage_Count;
      Alignment                : Storage_Elements.Storage_Count;
      Subpool                  : not null Subpool_Handle)
   is abstract;

   procedure Deallocate_Subpool (Pool : in out Root_Storage_Pool_With_Subpools; Subpool : in out Subpool_Handle)
   is abstract;

   function Default_Subpool_For_Pool (Pool : in out Root_Storage_Pool_With_Subpools) return not null Subpool_Handle;

   overriding procedure Allocate
     (Pool                     : in out Root_Storage_Pool_With_Subpools;
      Storage_Address          : out Address;
      Size_In_Storage_Elements : Storage_Elements.Storage_Count;
      Alignment                : Storage_Elements.Storage_Count);

   overriding procedure Deallocate
     (Pool                     : in out Root_Storage_Pool_With_Subpools;
      Storage_Address          : Address;
      Size_In_Storage_Elements : Storage_Elements.Storage_Count;
      Alignment                : Storage_Elements.Storage_Count)
   is null;

   overriding function Storage_Size (Pool : Root_Storage_Pool_With_Subpools) return Storage_Elements.Storage_Count is
     (Storage_Elements.Storage_Count'Last);

private

   type Pool_Access is access all Root_Storage_Pool_With_Subpools'Class with Storage_Size => 0;

   --  Deallocates the subpools that remain when their pool is finalized (RM 13.11.4(32/3)).
   type Subpool_List is new Ada.Finalization.Limited_Controlled with record
      First : Subpool_Handle;
   end record;

   overriding procedure Finalize (List : in out Subpool_List);

   type Root_Storage_Pool_With_Subpools is abstract new Root_Storage_Pool with record
      Owned : Subpool_List;
   end record;

   type Collection is mod 2**32;

   type Root_Subpool is abstract tagged limited record
      Owner   : Pool_Access;
      Next    : Subpool_Handle;
      Objects : aliased Collection := 0;
   end record;

   --  The subpool that an allocator uses: the one that it names, which must belong to the pool, or else the default.
   function Chosen (Pool : Pool_Access; Named : Subpool_Handle) return Subpool_Handle
     with Export, External_Name => "__ada_subpool_choose";

   function Allocate_In (Subpool : Subpool_Handle; Size, Alignment : Storage_Elements.Storage_Count) return Address
     with Export, External_Name => "__ada_subpool_allocate";

   function Collection_Of (Subpool : Subpool_Handle) return Address
     with Export, External_Name => "__ada_subpool_collection";

   procedure Release (Subpool : in out Subpool_Handle)
     with Export, External_Name => "__ada_subpool_release";

end System.Storage_Pools.Subpools;
