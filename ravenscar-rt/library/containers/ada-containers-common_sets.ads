--  Hashed and ordered sets in all three forms (RM A.18.7 to A.18.9, A.18.15, A.18.16, A.18.23, A.18.24).

with Ada.Containers.Cursors;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Finalization;

generic
   type Element_Type (<>) is private;
   with function Hash (Element : Element_Type) return Hash_Type;
   with function Relation (Left, Right : Element_Type) return Boolean;  --  Equivalence if hashed, and otherwise "<"
   with function Equal (Left, Right : Element_Type) return Boolean;
   with package Items is new Slots.Signature (Element_Type, others => <>);
   with package Storage is new Stores.Signature (<>);
package Ada.Containers.Common_Sets is
   pragma Pure;

   package Base is new Cursors (Element_Type, No_Keys.Keys.Operations, Items, Storage);
   pragma Present (Base, Cursor, No_Element, Has_Element, Element, Next, Previous, Constant_Reference_Type);

   package Set_Iterator_Interfaces renames Base.Iterators;

   type Set is new Base.Common with private
     with Constant_Indexing => Constant_Reference,
          Default_Iterator  => Iterate,
          Iterator_Element  => Element_Type;
   pragma Preelaborable_Initialization (Set);

   pragma Present (Base, Query_Element);

   function "=" (Left, Right : Set) return Boolean;
   function Equivalent_Sets (Left, Right : Set) return Boolean;
   function To_Set (New_Item : Element_Type) return Set;

   --  The element keeps its node, and so its cursor, since the node last freed is the next to be taken.
   overriding procedure Replace_Element (Container : in out Set; Position : Cursor; New_Item : Element_Type);

   function Copy (Source : Set) return Set;
   function Copy (Source : Set; Capacity : Count_Type := 0) return Set;
   function Copy (Source : Set; Capacity : Count_Type := 0; Modulus : Hash_Type := 0) return Set;
   function Default_Modulus (Capacity : Count_Type) return Hash_Type;
   procedure Insert (Container : in out Set; New_Item : Element_Type; Position : out Cursor; Inserted : out Boolean);
   procedure Insert (Container : in out Set; New_Item : Element_Type);
   procedure Include (Container : in out Set; New_Item : Element_Type);
   procedure Replace (Container : in out Set; New_Item : Element_Type);
   procedure Exclude (Container : in out Set; Item : Element_Type);
   procedure Delete (Container : in out Set; Item : Element_Type);
   procedure Delete (Container : in out Set; Position : in out Cursor);
   procedure Delete_First (Container : in out Set);
   procedure Delete_Last (Container : in out Set);
   procedure Union (Target : in out Set; Source : Set);
   function Union (Left, Right : Set) return Set;
   procedure Intersection (Target : in out Set; Source : Set);
   function Intersection (Left, Right : Set) return Set;
   procedure Difference (Target : in out Set; Source : Set);
   function Difference (Left, Right : Set) return Set;
   procedure Symmetric_Difference (Target : in out Set; Source : Set);
   function Symmetric_Difference (Left, Right : Set) return Set;
   function Overlap (Left, Right : Set) return Boolean;
   function Is_Subset (Subset : Set; Of_Set : Set) return Boolean;
   function Find (Container : Set; Item : Element_Type) return Cursor;
   function Floor (Container : Set; Item : Element_Type) return Cursor;
   function Ceiling (Container : Set; Item : Element_Type) return Cursor;
   function Contains (Container : Set; Item : Element_Type) return Boolean;
   function "<" (Left, Right : Cursor) return Boolean;
   function "<" (Left : Cursor; Right : Element_Type) return Boolean;
   function "<" (Left : Element_Type; Right : Cursor) return Boolean;
   function ">" (Left, Right : Cursor) return Boolean;
   function ">" (Left : Cursor; Right : Element_Type) return Boolean;
   function ">" (Left : Element_Type; Right : Cursor) return Boolean;
   function Equivalent_Elements (Left, Right : Cursor) return Boolean;
   function Equivalent_Elements (Left : Cursor; Right : Element_Type) return Boolean;
   function Equivalent_Elements (Left : Element_Type; Right : Cursor) return Boolean;
   function Iterate (Container : Set) return Set_Iterator_Interfaces.Reversible_Iterator'Class;
   function Iterate (Container : Set; Start : Cursor) return Set_Iterator_Interfaces.Reversible_Iterator'Class;

   function "or" (Left, Right : Set) return Set renames Union;
   function "and" (Left, Right : Set) return Set renames Intersection;
   function "-" (Left, Right : Set) return Set renames Difference;
   function "xor" (Left, Right : Set) return Set renames Symmetric_Difference;

   generic
      type Key_Type (<>) is private;
      with function Key_Of (Element : Element_Type) return Key_Type;
      with function Key_Hash (Key : Key_Type) return Hash_Type;
      with function Key_Relation (Left, Right : Key_Type) return Boolean;
   package Any_Keys is
      type Reference_Type (Element : not null access Element_Type) is private with Implicit_Dereference => Element;

      function Key (Position : Cursor) return Key_Type;
      function Find (Container : Set; Key : Key_Type) return Cursor;
      function Floor (Container : Set; Key : Key_Type) return Cursor;
      function Ceiling (Container : Set; Key : Key_Type) return Cursor;
      function Contains (Container : Set; Key : Key_Type) return Boolean;
      function Element (Container : Set; Key : Key_Type) return Element_Type;
      procedure Replace (Container : in out Set; Key : Key_Type; New_Item : Element_Type);
      procedure Exclude (Container : in out Set; Key : Key_Type);
      procedure Delete (Container : in out Set; Key : Key_Type);

      procedure Update_Element_Preserving_Key
        (Container : in out Set;
         Position  : Cursor;
         Process   : not null access procedure (Element : in out Element_Type));

      function Reference_Preserving_Key (Container : aliased in out Set; Position : Cursor) return Reference_Type;
      function Reference_Preserving_Key (Container : aliased in out Set; Key : Key_Type) return Reference_Type;
      function Constant_Reference (Container : aliased Set; Key : Key_Type) return Constant_Reference_Type;

   private
      package Saved_Keys is new Slots.Indefinite (Key_Type);

      --  When the last copy of a reference goes, the element's key must still be equivalent to the saved one.
      type Watch is new Ada.Finalization.Controlled with record
         Position : Cursor;
         Saved    : Saved_Keys.Slot;
      end record;

      overriding procedure Adjust (Object : in out Watch);
      overriding procedure Finalize (Object : in out Watch);

      type Reference_Type (Element : not null access Element_Type) is record
         Check : Watch := raise Program_Error with "a reference must be initialized";
      end record;
   end Any_Keys;

   generic
      type Key_Type (<>) is private;
      with function Key (Element : Element_Type) return Key_Type;
      with function Hash (Key : Key_Type) return Hash_Type;
      with function Equivalent_Keys (Left, Right : Key_Type) return Boolean;
   package Hashed_Keys is
      package Keyed is new Any_Keys (Key_Type, Key, Hash, Equivalent_Keys);
      pragma Present (Keyed);
      pragma Conceal (Keyed, Floor, Ceiling);
   end Hashed_Keys;

   generic
      type Key_Type (<>) is private;
      with function Key (Element : Element_Type) return Key_Type;
      with function "<" (Left, Right : Key_Type) return Boolean is <>;
   package Ordered_Keys is
      function Equivalent_Keys (Left, Right : Key_Type) return Boolean is (not (Left < Right or else Right < Left));

      function No_Hash (Key : Key_Type) return Hash_Type is (0);
      package Keyed is new Any_Keys (Key_Type, Key, No_Hash, "<");
      pragma Present (Keyed);
      pragma Conceal (Keyed, No_Hash);
   end Ordered_Keys;

   pragma Conceal (Any_Keys);
   pragma Conceal (Base);
private
   type Set is new Base.Common with null record
     with Aggregate => (Empty => Aggregates.Empty, Add_Unnamed => Include);

   --  Apart, so that it is not an operation that an extension would have to override.
   package Aggregates is
      function Empty (Capacity : Count_Type) return Set is
        (Storage.Empty (Capacity, Default_Modulus (Capacity)) with null record);
   end Aggregates;

   --  A loop calls this in the place of Iterate: a result of a specific type needs no secondary stack or dispatching.
   function Direct_Iterate (Container : Set) return Base.Iterator is
     (Base.Inside.Iterator_For (Base.Common (Container)));
end Ada.Containers.Common_Sets;
