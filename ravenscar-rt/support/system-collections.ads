--  The allocated objects that need finalization (RM 7.6.1(11/3)). Each follows a node of four words: two links, and
--  the code and context that finalize it. A collection is one word, which is zero until it has an object.

with System.Machine; use System.Machine;

package System.Collections is
   pragma Preelaborate;

   --  Raises Program_Error once the finalization of the collection has started (RM 4.8(10.2/2)).
   procedure Check_Open (Collection : Word) with Export, External_Name => "__ada_collection_check";

   procedure Attach (Collection, Node, Code, Context : Word; Is_Coextension : Boolean)
     with Export, External_Name => "__ada_collection_attach";

   --  Whether Part, which may be any address, is the node of a coextension that was allocated for Node's object.
   function Owns (Node, Part : Word) return Boolean with Export, External_Name => "__ada_collection_owns";

   --  False if the object has been taken out already, and so is finalized or being finalized.
   function Detach (Node : Word) return Boolean with Export, External_Name => "__ada_collection_detach";

   --  Finalizes every object, the newest first. If any raises an exception, raises Program_Error at the end.
   procedure Finalize (Collection : Word) with Export, External_Name => "__ada_collection_finalize";

end System.Collections;
