--  Doubly linked lists in all three forms (RM A.18.3, A.18.12, A.18.20). Splicing between two lists copies the
--  elements.

with Ada.Containers.Cursors;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;

generic
   type Element_Type (<>) is private;
   with function Equal (Left, Right : Element_Type) return Boolean;
   with package Items is new Slots.Signature (Element_Type, others => <>);
   with package Storage is new Stores.Signature (<>);
package Ada.Containers.Common_Lists is
   pragma Pure;

   package Base is new Cursors (Element_Type, No_Keys.Keys.Operations, Items, Storage);
   pragma Present (Base, Cursor, No_Element, Has_Element, Element, Next, Previous, Constant_Reference_Type);

   package List_Iterator_Interfaces renames Base.Iterators;
   subtype Reference_Type is Base.Reference_Type;

   type List is new Base.Common with private
     with Constant_Indexing => Constant_Reference,
          Variable_Indexing => Reference,
          Default_Iterator  => Iterate,
          Iterator_Element  => Element_Type;
   pragma Preelaborable_Initialization (List);

   pragma Present (Base, Query_Element);

   function "=" (Left, Right : List) return Boolean;
   function Copy (Source : List) return List;
   function Copy (Source : List; Capacity : Count_Type := 0) return List;
   procedure Insert (Container : in out List; Before : Cursor; New_Item : Element_Type; Count : Count_Type := 1);

   procedure Insert
     (Container : in out List;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1);

   procedure Insert (Container : in out List; Before : Cursor; Position : out Cursor; Count : Count_Type := 1);
   procedure Prepend (Container : in out List; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Append (Container : in out List; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Delete (Container : in out List; Position : in out Cursor; Count : Count_Type := 1);
   procedure Delete_First (Container : in out List; Count : Count_Type := 1);
   procedure Delete_Last (Container : in out List; Count : Count_Type := 1);
   procedure Reverse_Elements (Container : in out List);
   procedure Swap_Links (Container : in out List; I, J : Cursor);
   procedure Splice (Target : in out List; Before : Cursor; Source : in out List);
   procedure Splice (Target : in out List; Before : Cursor; Source : in out List; Position : in out Cursor);
   procedure Splice (Container : in out List; Before : Cursor; Position : Cursor);
   function Find (Container : List; Item : Element_Type; Position : Cursor := No_Element) return Cursor;
   function Reverse_Find (Container : List; Item : Element_Type; Position : Cursor := No_Element) return Cursor;
   function Contains (Container : List; Item : Element_Type) return Boolean;
   function Iterate (Container : List) return List_Iterator_Interfaces.Reversible_Iterator'Class;
   function Iterate (Container : List; Start : Cursor) return List_Iterator_Interfaces.Reversible_Iterator'Class;

   generic
      with function "<" (Left, Right : Element_Type) return Boolean is <>;
   package Generic_Sorting is
      function Is_Sorted (Container : List) return Boolean;
      procedure Sort (Container : in out List);
      procedure Merge (Target : in out List; Source : in out List);
   end Generic_Sorting;

   pragma Conceal (Base);
private
   type List is new Base.Common with null record
     with Aggregate => (Empty => Aggregates.Empty, Add_Unnamed => Append);

   --  Apart, so that it is not an operation that an extension would have to override.
   package Aggregates is
      function Empty (Capacity : Count_Type) return List is (Storage.Empty (Capacity) with null record);
   end Aggregates;

   --  A loop calls this in the place of Iterate: a result of a specific type needs no secondary stack or dispatching.
   function Direct_Iterate (Container : List) return Base.Iterator is
     (Base.Inside.Iterator_For (Base.Common (Container)));
end Ada.Containers.Common_Lists;
