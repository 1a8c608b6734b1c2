--  The structure of every container, apart from its keys and elements. A container is a table of nodes, numbered from
--  1, each with a row of links. None of this is generic, so all the instances in a program share its code.

with System;

package Ada.Containers.Tables is
   pragma Pure;

   --  The nodes of a Sequence are in order, and have no links. Those of the others are doubly linked in the order of
   --  iteration (in a Branching table, to their siblings), and also into hash chains, or an AVL tree, or to their
   --  parents and children.
   type Shape is (Sequence, Chain, Hashed, Ordered, Branching);

   subtype Node is Count_Type;
   None : constant Node := 0;  --  As a parent, the root of a tree

   type Header is record
      Length       : Count_Type := 0;
      Used         : Count_Type := 0;  --  No node above this has ever been attached
      Free         : Node := None;
      First, Last  : Node := None;
      Root         : Node := None;
      Owner        : System.Address := System.Null_Address;  --  In a copy this is wrong, and the counts are void
      Busy, Locked : Natural := 0;
   end record;

   type Header_Access is access all Header;

   --  Where the parts of a container are. It is valid until the container grows.
   type Table is record
      Form               : Shape;
      Width              : Natural;
      Capacity           : Count_Type;
      Head               : Header_Access;
      Links, Keys, Items : System.Address;
   end record;

   type Link is mod 2**32;

   function First (T : Table; Parent : Node := None) return Node;
   function Last (T : Table; Parent : Node := None) return Node;
   function Next (T : Table; N : Node) return Node;
   function Previous (T : Table; N : Node) return Node;
   function Parent (T : Table; N : Node) return Node;
   function Depth (T : Table; N : Node) return Count_Type;

   --  The node after N in a walk of the descendants of Within that takes each parent before its children.
   function Successor (T : Table; N : Node; Within : Node := None) return Node;

   function Is_Attached (T : Table; N : Node) return Boolean;

   --  The node that Attach will take, so that its element can be set first. The table must not be full.
   function Spare (T : Table) return Node;

   --  In an Ordered table Before must be the place that keeps the order. In a Sequence it must be None.
   procedure Attach (T : Table; Before : Node := None; Parent : Node := None; Hash : Hash_Type := 0);

   --  N must have no children, and in a Sequence must be the last.
   procedure Detach (T : Table; N : Node);

   --  Moves a node, with its descendants, within a Chain or a Branching table.
   procedure Relink (T : Table; N, Before : Node; Parent : Node := None);

   --  What a copy of the table needs to know of a node besides its turn in the walk: its hash value or its depth.
   function Trait (T : Table; N : Node) return Hash_Type;
   procedure Attach_Last (T : Table; Trait : Hash_Type);

   --  After the links have been copied into a table of another capacity.
   procedure Rehash (T : Table);

   generic
      with function Matches (N : Node) return Boolean;
   function Probe (T : Table; Hash : Hash_Type) return Node;

   --  The first node of an Ordered table that does not precede what is sought.
   generic
      with function Precedes (N : Node) return Boolean;
   function Partition_Point (T : Table) return Node;

   --  A stable sort of a Chain.
   generic
      with function Less (Left, Right : Node) return Boolean;
   procedure Sort_Chain (T : Table);

private
   type Field is range 0 .. 5;

   To_Next     : constant Field := 0;
   To_Previous : constant Field := 1;

   In_Bucket   : constant Field := 2;  --  The next node with the same bucket
   Bucket      : constant Field := 3;  --  The head of the chain for the bucket with this node's number
   Hash_Value  : constant Field := 4;

   Up          : constant Field := 2;
   Left        : constant Field := 3;  --  Also the first child
   Right       : constant Field := 4;  --  Also the last child
   Height      : constant Field := 5;

   function Get (T : Table; N : Node; F : Field) return Node with Inline;
   procedure Set (T : Table; N : Node; F : Field; To : Node) with Inline;
end Ada.Containers.Tables;
