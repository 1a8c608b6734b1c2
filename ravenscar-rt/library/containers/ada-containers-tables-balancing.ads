--  The AVL tree over an Ordered table. The chain gives the order, so that no keys are compared here.

private package Ada.Containers.Tables.Balancing is
   pragma Pure;

   --  For both, N is in the chain.
   procedure Add (T : Table; N : Node);
   procedure Remove (T : Table; N : Node);
end Ada.Containers.Tables.Balancing;
