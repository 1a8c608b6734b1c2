with System.Collections;
with System.Machine;

package body System.Storage_Pools.Subpools is

   function Pool_Of_Subpool (Subpool : not null Subpool_Handle) return access Root_Storage_Pool_With_Subpools'Class is
   begin
      return Subpool.Owner;
   end Pool_Of_Subpool;

   procedure Set_Pool_Of_Subpool
     (Subpool : not null Subpool_Handle; To : in out Root_Storage_Pool_With_Subpools'Class) is
   begin
      if Subpool.Owner /= null then
         raise Program_Error with "the subpool already belongs to a pool";
      end if;
      Subpool.Owner := To'Unchecked_Access;
      Subpool.Objects := 0;
      Subpool.Next := To.Owned.First;
      To.Owned.First := Subpool;
   end Set_Pool_Of_Subpool;

   function Default_Subpool_For_Pool (Pool : in out Root_Storage_Pool_With_Subpools) return not null Subpool_Handle is
   begin
      return raise Program_Error with "the pool has no default subpool";
   end Default_Subpool_For_Pool;

   overriding procedure Allocate
     (Pool                     : in out Root_Storage_Pool_With_Subpools;
      Storage_Address          : out Address;
      Size_In_Storage_Elements : Storage_Elements.Storage_Count;
      Alignment                : Storage_Elements.Storage_Count)
   is
      Whole : Root_Storage_Pool_With_Subpools'Class renames Root_Storage_Pool_With_Subpools'Class (Pool);
   begin
      Allocate_From_Subpool
        (Whole, Storage_Address, Size_In_Storage_Elements, Alignment, Default_Subpool_For_Pool (Whole));
   end Allocate;

   function Chosen (Pool : Pool_Access; Named : Subpool_Handle) return Subpool_Handle is
      Subpool : constant Subpool_Handle := (if Named = null then Default_Subpool_For_Pool (Pool.all) else Named);
   begin
      if Subpool.Owner /= Pool then
         raise Program_Error with "the subpool does not belong to the pool";
      end if;
      return Subpool;
   end Chosen;

   function Allocate_In (Subpool : Subpool_Handle; Size, Alignment : Storage_Elements.Storage_Count) return Address is
      Location : Address;
   begin
      Allocate_From_Subpool (Subpool.Owner.all, Location, Size, Alignment, Subpool);
      return Location;
   end Allocate_In;

   function Collection_Of (Subpool : Subpool_Handle) return Address is
   begin
      return Subpool.Objects'Address;
   end Collection_Of;

   procedure Unlink (Subpool : Subpool_Handle) is
      Before : Subpool_Handle := Subpool.Owner.Owned.First;
   begin
      if Before = Subpool then
         Subpool.Owner.Owned.First := Subpool.Next;
      else
         while Before.Next /= Subpool loop
            Before := Before.Next;
         end loop;
         Before.Next := Subpool.Next;
      end if;
   end Unlink;

   procedure Release (Subpool : in out Subpool_Handle) is
      Owner : constant Pool_Access := (if Subpool = null then null else Subpool.Owner);
   begin
      if Owner /= null then
         Unlink (Subpool);
         Subpool.Owner := null;
         Collections.Finalize (Machine.To_Word (Collection_Of (Subpool)));
         Deallocate_Subpool (Owner.all, Subpool);
      end if;
      Subpool := null;
   end Release;

   overriding procedure Finalize (List : in out Subpool_List) is
      Subpool : Subpool_Handle;
   begin
      while List.First /= null loop
         Subpool := List.First;
         Release (Subpool);
      end loop;
   end Finalize;

end System.Storage_Pools.Subpools;
