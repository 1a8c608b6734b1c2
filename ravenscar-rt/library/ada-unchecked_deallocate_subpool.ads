--  Finalizes the objects of a subpool, and gives its storage back to its pool (RM 13.11.5).

with System.Storage_Pools.Subpools;

procedure Ada.Unchecked_Deallocate_Subpool (Subpool : in out System.Storage_Pools.Subpools.Subpool_Handle)
  with Preelaborate;
