--  Hashed and ordered maps in all three forms (RM A.18.4 to A.18.6, A.18.13, A.18.14, A.18.21, A.18.22).

with Ada.Containers.Cursors;
with Ada.Containers.Slots;
with Ada.Containers.Stores;

generic
   type Key_Type (<>) is private;
   type Element_Type (<>) is private;
   with function Hash (Key : Key_Type) return Hash_Type;
   with function Relation (Left, Right : Key_Type) return Boolean;  --  Equivalence if hashed, and otherwise "<"
   with function Equal (Left, Right : Element_Type) return Boolean;
   with package Keys is new Slots.Signature (Key_Type, others => <>);
   with package Items is new Slots.Signature (Element_Type, others => <>);
   with package Storage is new Stores.Signature (<>);
package Ada.Containers.Common_Maps is
   pragma Pure;

   package Base is new Cursors (Element_Type, Keys, Items, Storage);
   pragma Present (Base, Cursor, No_Element, Has_Element, Element, Next, Previous, Constant_Reference_Type);

   package Map_Iterator_Interfaces renames Base.Iterators;
   subtype Reference_Type is Base.Reference_Type;

   type Map is new Base.Common with private
     with Constant_Indexing => Constant_Reference,
          Variable_Indexing => Reference,
          Default_Iterator  => Iterate,
          Iterator_Element  => Element_Type;
   pragma Preelaborable_Initialization (Map);

   function "=" (Left, Right : Map) return Boolean;
   function Key (Position : Cursor) return Key_Type;

   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Key : Key_Type; Element : Element_Type));

   procedure Update_Element
     (Container : in out Map;
      Position  : Cursor;
      Process   : not null access procedure (Key : Key_Type; Element : in out Element_Type));

   function Constant_Reference (Container : aliased Map; Key : Key_Type) return Constant_Reference_Type;
   function Reference (Container : aliased in out Map; Key : Key_Type) return Reference_Type;
   function Copy (Source : Map) return Map;
   function Copy (Source : Map; Capacity : Count_Type := 0) return Map;
   function Copy (Source : Map; Capacity : Count_Type := 0; Modulus : Hash_Type := 0) return Map;
   function Default_Modulus (Capacity : Count_Type) return Hash_Type;

   procedure Insert
     (Container : in out Map; Key : Key_Type; New_Item : Element_Type; Position : out Cursor; Inserted : out Boolean);

   procedure Insert (Container : in out Map; Key : Key_Type; Position : out Cursor; Inserted : out Boolean);
   procedure Insert (Container : in out Map; Key : Key_Type; New_Item : Element_Type);
   procedure Include (Container : in out Map; Key : Key_Type; New_Item : Element_Type);
   procedure Replace (Container : in out Map; Key : Key_Type; New_Item : Element_Type);
   procedure Exclude (Container : in out Map; Key : Key_Type);
   procedure Delete (Container : in out Map; Key : Key_Type);
   procedure Delete (Container : in out Map; Position : in out Cursor);
   procedure Delete_First (Container : in out Map);
   procedure Delete_Last (Container : in out Map);
   function First_Key (Container : Map) return Key_Type;
   function Last_Key (Container : Map) return Key_Type;
   function Find (Container : Map; Key : Key_Type) return Cursor;
   function Element (Container : Map; Key : Key_Type) return Element_Type;
   function Floor (Container : Map; Key : Key_Type) return Cursor;
   function Ceiling (Container : Map; Key : Key_Type) return Cursor;
   function Contains (Container : Map; Key : Key_Type) return Boolean;
   function "<" (Left, Right : Cursor) return Boolean;
   function "<" (Left : Cursor; Right : Key_Type) return Boolean;
   function "<" (Left : Key_Type; Right : Cursor) return Boolean;
   function ">" (Left, Right : Cursor) return Boolean;
   function ">" (Left : Cursor; Right : Key_Type) return Boolean;
   function ">" (Left : Key_Type; Right : Cursor) return Boolean;
   function Equivalent_Keys (Left, Right : Cursor) return Boolean;
   function Equivalent_Keys (Left : Cursor; Right : Key_Type) return Boolean;
   function Equivalent_Keys (Left : Key_Type; Right : Cursor) return Boolean;
   function Iterate (Container : Map) return Map_Iterator_Interfaces.Reversible_Iterator'Class;
   function Iterate (Container : Map; Start : Cursor) return Map_Iterator_Interfaces.Reversible_Iterator'Class;

   pragma Conceal (Base);
private
   type Map is new Base.Common with null record
     with Aggregate => (Empty => Aggregates.Empty, Add_Named => Insert);

   --  Apart, so that it is not an operation that an extension would have to override.
   package Aggregates is
      function Empty (Capacity : Count_Type) return Map is
        (Storage.Empty (Capacity, Default_Modulus (Capacity)) with null record);
   end Aggregates;

   --  A loop calls this in the place of Iterate: a result of a specific type needs no secondary stack or dispatching.
   function Direct_Iterate (Container : Map) return Base.Iterator is
     (Base.Inside.Iterator_For (Base.Common (Container)));
end Ada.Containers.Common_Maps;
