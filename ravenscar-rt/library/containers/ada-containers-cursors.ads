--  What all the containers have in common: cursors, iteration, references, assignment and streaming. Each container
--  type is derived from Common, and conceals what the RM does not give it.

with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Containers.Tampering; use Ada.Containers.Tampering;
with Ada.Iterator_Interfaces;
with Ada.Streams;

generic
   type Element_Type (<>) is private;
   with package Keys is new Slots.Signature (<>);
   with package Items is new Slots.Signature (Element_Type, others => <>);
   with package Storage is new Stores.Signature (<>);
package Ada.Containers.Cursors is
   pragma Pure;

   type Common is new Storage.Store with null record;
   type Common_Access is access all Common;

   type Cursor is private;
   pragma Preelaborable_Initialization (Cursor);

   No_Element : constant Cursor;

   function Has_Element (Position : Cursor) return Boolean;

   package Iterators is new Ada.Iterator_Interfaces (Cursor, Has_Element);

   type Iterator is new Iterators.Reversible_Iterator with private;

   type Constant_Reference_Type (Element : not null access constant Element_Type) is private
     with Implicit_Dereference => Element;

   type Reference_Type (Element : not null access Element_Type) is private
     with Implicit_Dereference => Element;

   function Length (Container : Common) return Count_Type;
   function Is_Empty (Container : Common) return Boolean;
   function Capacity (Container : Common) return Count_Type;
   procedure Reserve_Capacity (Container : in out Common; Capacity : Count_Type);
   procedure Clear (Container : in out Common);
   function Element (Position : Cursor) return Element_Type;
   procedure Replace_Element (Container : in out Common; Position : Cursor; New_Item : Element_Type);
   procedure Query_Element (Position : Cursor; Process : not null access procedure (Element : Element_Type));

   procedure Update_Element
     (Container : in out Common;
      Position  : Cursor;
      Process   : not null access procedure (Element : in out Element_Type));

   function Constant_Reference (Container : aliased Common; Position : Cursor) return Constant_Reference_Type;
   function Reference (Container : aliased in out Common; Position : Cursor) return Reference_Type;
   procedure Assign (Target : in out Common; Source : Common);
   procedure Move (Target : in out Common; Source : in out Common);
   procedure Swap (Container : in out Common; I, J : Cursor);
   function First (Container : Common) return Cursor;
   function Last (Container : Common) return Cursor;
   function First_Element (Container : Common) return Element_Type;
   function Last_Element (Container : Common) return Element_Type;
   function Next (Position : Cursor) return Cursor;
   function Previous (Position : Cursor) return Cursor;
   procedure Next (Position : in out Cursor);
   procedure Previous (Position : in out Cursor);
   procedure Iterate (Container : Common; Process : not null access procedure (Position : Cursor));
   procedure Reverse_Iterate (Container : Common; Process : not null access procedure (Position : Cursor));

   --  For the bodies of the containers. These are not primitive, so that no container type inherits them.
   package Inside is
      function Table_Of (Container : Common) return Table;
      function Container_Of (Position : Cursor) return Common_Access;
      function Raw_Node (Position : Cursor) return Node;
      function Cursor_At (Container : Common; N : Node) return Cursor;
      function Root_Of (Container : Common) return Cursor;
      function Is_Same (Left, Right : Common) return Boolean;

      --  The cursor must designate an element.
      function Node_Of (Position : Cursor) return Node;

      --  The cursor must designate an element of the container.
      function Node_Of (Container : Common; Position : Cursor) return Node;

      function Node_Or_None (Container : Common; Position : Cursor) return Node;
      function Item_At (Container : Common; N : Node) return Items.Element_Access;
      function Item_At (Position : Cursor) return Items.Element_Access;
      function Locking (Container : Common) return Guard;

      --  Checks for tampering, and reserves room for more nodes.
      procedure Make_Room (Container : in out Common; Count : Count_Type := 1);

      --  Removes a node with all its descendants.
      procedure Remove (Container : in out Common; N : Node);

      procedure Remove_If_Any (Container : in out Common; Position : Cursor);
      procedure Set_Default (T : Table);

      --  Attaches Count siblings, whose elements Set puts in the spare node. Returns the first, or else Before.
      function Add
        (Container      : in out Common;
         Parent, Before : Node;
         Count          : Count_Type;
         Set            : not null access procedure (T : Table)) return Cursor;

      function Iterator_For
        (Container : Common; Start, Within : Node := None; Is_Deep : Boolean := False) return Iterator;

      --  The first node from From on that matches, in one direction or the other.
      function Search
        (Container : Common;
         From      : Node;
         Step      : not null access function (T : Table; N : Node) return Node;
         Matches   : not null access function (Item : Element_Type) return Boolean) return Node;

      --  Whether the two have as many nodes, and those in the same turn of the walk match.
      function Correspond
        (Left, Right : Common; Match : not null access function (Of_Left, Of_Right : Node) return Boolean)
          return Boolean;

      --  The capacity of a copy, for which the caller may have asked.
      function Capacity_Of_Copy (Source : Common; Capacity : Count_Type) return Count_Type;
   end Inside;

private
   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : Common);
   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : out Common);
   for Common'Write use Write;
   for Common'Read use Read;

   --  The root of a tree has a container, and no node.
   type Cursor is record
      Container : Common_Access;
      Place     : Node := None;
   end record;

   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Position : Cursor);
   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Position : out Cursor);
   for Cursor'Write use Write;
   for Cursor'Read use Read;

   No_Element : constant Cursor := (null, None);

   type Constant_Reference_Type (Element : not null access constant Element_Type) is record
      Lock : Guard := raise Program_Error with "a reference must be initialized";
   end record;

   type Reference_Type (Element : not null access Element_Type) is record
      Lock : Guard := raise Program_Error with "a reference must be initialized";
   end record;

   --  It visits the descendants of Within; or only its children, if it is not deep.
   type Iterator is new Iterators.Reversible_Iterator with record
      Container     : Common_Access;
      Start, Within : Node;
      Is_Deep       : Boolean;
      Holding       : Guard;
   end record;

   overriding function First (Object : Iterator) return Cursor;
   overriding function Last (Object : Iterator) return Cursor;
   overriding function Next (Object : Iterator; Position : Cursor) return Cursor;
   overriding function Previous (Object : Iterator; Position : Cursor) return Cursor;
end Ada.Containers.Cursors;
