--  Where a container's table is: within the object, or on the heap. A container type is an extension of its store, and
--  so has the store's discriminants.

with Ada.Containers.Slots;
with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Finalization;

package Ada.Containers.Stores is
   pragma Pure;

   --  For the empty constant of each form, which takes no heap if its subtype is definite.
   generic
      type Object is private;
   function Default return Object;

   generic
      type Store (<>) is tagged private;
      with function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Store;
      with function Table_Of (Object : Store) return Table;
      --  Makes the capacity at least that much, or raises Capacity_Error.
      with procedure Reserve (Object : in out Store; Capacity : Count_Type);
      --  Exchanges the contents, if that can be done without copying them.
      with function Exchanged (Left, Right : in out Store) return Boolean;
   package Signature is
   end Signature;

   generic
      Form : Shape;
      with package Keys is new Slots.Signature (<>);
      with package Items is new Slots.Signature (<>);
   package Blocks is
      Width : constant Natural :=
        (case Form is when Sequence => 0, when Chain => 2, when Hashed | Branching => 5, when Ordered => 6);

      type Link_Row is array (1 .. Width) of aliased Link;
      type Link_Rows is array (Count_Type range <>) of Link_Row;
      type Key_Row is array (Count_Type range <>) of aliased Keys.Slot;
      type Item_Row is array (Count_Type range <>) of aliased Items.Slot;

      type Block (Capacity : Count_Type) is record
         Links    : Link_Rows (1 .. Capacity);
         Key_Part : Key_Row (1 .. Capacity);
         Elements : Item_Row (1 .. Capacity);
      end record;

      function Table_Of (Head : Header_Access; Nodes : Block) return Table is
        (Form, Width, Nodes.Capacity, Head, Nodes.Links'Address, Nodes.Key_Part'Address, Nodes.Elements'Address)
        with Inline;
   end Blocks;

   generic
      Form : Shape;
      with package Keys is new Slots.Signature (<>);
      with package Items is new Slots.Signature (<>);
   package Bounded is
      package Own is new Blocks (Form, Keys, Items);

      package Types is
         type Store (Capacity : Count_Type) is tagged private;
         pragma Preelaborable_Initialization (Store);

         function Table_Of (Object : Store'Class) return Table with Inline;
      private
         type Store (Capacity : Count_Type) is tagged record
            Head  : aliased Header;
            Nodes : Own.Block (Capacity);
         end record;
      end Types;
      subtype Store is Types.Store;

      package Hashed_Types is
         --  There is a bucket for each node, whatever the modulus.
         type Store (Capacity : Count_Type; Modulus : Hash_Type) is new Types.Store (Capacity) with null record;
      end Hashed_Types;
      subtype Hashed_Store is Hashed_Types.Store;

      function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Store;
      function Table_Of (Object : Store) return Table is (Types.Table_Of (Object));
      procedure Reserve (Object : in out Store; Capacity : Count_Type);
      function Exchanged (Left, Right : in out Store) return Boolean is (False);

      function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Hashed_Store;
      function Table_Of (Object : Hashed_Store) return Table is (Types.Table_Of (Object));
      procedure Reserve (Object : in out Hashed_Store; Capacity : Count_Type);
      function Exchanged (Left, Right : in out Hashed_Store) return Boolean is (False);

      package Operations is new Signature (Store, Empty, Table_Of, Reserve, Exchanged);
      package Hashed_Operations is new Signature (Hashed_Store, Empty, Table_Of, Reserve, Exchanged);
   end Bounded;

   generic
      Form : Shape;
      with package Keys is new Slots.Signature (<>);
      with package Items is new Slots.Signature (<>);
   package Unbounded is
      package Own is new Blocks (Form, Keys, Items);

      type Block_Access is access Own.Block;

      type Contents is new Ada.Finalization.Controlled with record
         Head  : aliased Header;
         Nodes : Block_Access;
      end record;

      overriding procedure Adjust (Object : in out Contents);
      overriding procedure Finalize (Object : in out Contents);

      package Types is
         type Store is tagged private;
         pragma Preelaborable_Initialization (Store);

         function Contents_Of (Object : Store'Class) return not null access Contents with Inline;
      private
         type Store is tagged record
            Part : aliased Contents;
         end record;
      end Types;
      subtype Store is Types.Store;

      function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Store;
      function Table_Of (Object : Store) return Table with Inline;
      procedure Reserve (Object : in out Store; Capacity : Count_Type);
      function Exchanged (Left, Right : in out Store) return Boolean;

      package Operations is new Signature (Store, Empty, Table_Of, Reserve, Exchanged);
   end Unbounded;
end Ada.Containers.Stores;
