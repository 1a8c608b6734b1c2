procedure Ada.Unchecked_Deallocate_Subpool (Subpool : in out System.Storage_Pools.Subpools.Subpool_Handle) is
   procedure Release (Subpool : in out System.Storage_Pools.Subpools.Subpool_Handle)
     with Import, External_Name => "__ada_subpool_release";
begin
   Release (Subpool);
end Ada.Unchecked_Deallocate_Subpool;
