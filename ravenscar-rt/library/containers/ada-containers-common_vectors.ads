--  Vectors in all three forms (RM A.18.2, A.18.11, A.18.19).

with Ada.Containers.Cursors;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;

generic
   type Index_Type is range <>;
   type Element_Type (<>) is private;
   with function Equal (Left, Right : Element_Type) return Boolean;
   with package Items is new Slots.Signature (Element_Type, others => <>);
   with package Storage is new Stores.Signature (<>);
package Ada.Containers.Common_Vectors is
   pragma Pure;

   package Base is new Cursors (Element_Type, No_Keys.Keys.Operations, Items, Storage);
   pragma Present (Base, Cursor, No_Element, Has_Element, Element, Next, Previous, Constant_Reference_Type);

   package Vector_Iterator_Interfaces renames Base.Iterators;
   subtype Reference_Type is Base.Reference_Type;

   subtype Extended_Index is
     Index_Type'Base range Index_Type'First - 1 .. Index_Type'Min (Index_Type'Base'Last - 1, Index_Type'Last) + 1;

   No_Index : constant Extended_Index := Extended_Index'First;

   type Vector is new Base.Common with private
     with Constant_Indexing => Constant_Reference,
          Variable_Indexing => Reference,
          Default_Iterator  => Iterate,
          Iterator_Element  => Element_Type;
   pragma Preelaborable_Initialization (Vector);

   pragma Present (Base, Query_Element);

   function "=" (Left, Right : Vector) return Boolean;
   function To_Vector (Length : Count_Type) return Vector;
   function To_Vector (New_Item : Element_Type; Length : Count_Type) return Vector;
   function "&" (Left, Right : Vector) return Vector;
   function "&" (Left : Vector; Right : Element_Type) return Vector;
   function "&" (Left : Element_Type; Right : Vector) return Vector;
   function "&" (Left, Right : Element_Type) return Vector;
   procedure Set_Length (Container : in out Vector; Length : Count_Type);
   function To_Cursor (Container : Vector; Index : Extended_Index) return Cursor;
   function To_Index (Position : Cursor) return Extended_Index;
   function Element (Container : Vector; Index : Index_Type) return Element_Type;
   procedure Replace_Element (Container : in out Vector; Index : Index_Type; New_Item : Element_Type);

   procedure Query_Element
     (Container : Vector; Index : Index_Type; Process : not null access procedure (Element : Element_Type));

   procedure Update_Element
     (Container : in out Vector;
      Index     : Index_Type;
      Process   : not null access procedure (Element : in out Element_Type));

   function Constant_Reference (Container : aliased Vector; Index : Index_Type) return Constant_Reference_Type;
   function Reference (Container : aliased in out Vector; Index : Index_Type) return Reference_Type;
   function Copy (Source : Vector; Capacity : Count_Type := 0) return Vector;
   procedure Insert (Container : in out Vector; Before : Extended_Index; New_Item : Vector);
   procedure Insert (Container : in out Vector; Before : Cursor; New_Item : Vector);
   procedure Insert (Container : in out Vector; Before : Cursor; New_Item : Vector; Position : out Cursor);

   procedure Insert
     (Container : in out Vector; Before : Extended_Index; New_Item : Element_Type; Count : Count_Type := 1);

   procedure Insert (Container : in out Vector; Before : Cursor; New_Item : Element_Type; Count : Count_Type := 1);

   procedure Insert
     (Container : in out Vector;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1);

   procedure Insert (Container : in out Vector; Before : Extended_Index; Count : Count_Type := 1);
   procedure Insert (Container : in out Vector; Before : Cursor; Position : out Cursor; Count : Count_Type := 1);
   procedure Insert_Space (Container : in out Vector; Before : Extended_Index; Count : Count_Type := 1);

   procedure Insert_Space
     (Container : in out Vector; Before : Cursor; Position : out Cursor; Count : Count_Type := 1);

   procedure Prepend (Container : in out Vector; New_Item : Vector);
   procedure Prepend (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Append (Container : in out Vector; New_Item : Vector);
   procedure Append (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Delete (Container : in out Vector; Index : Extended_Index; Count : Count_Type := 1);
   procedure Delete (Container : in out Vector; Position : in out Cursor; Count : Count_Type := 1);
   procedure Delete_First (Container : in out Vector; Count : Count_Type := 1);
   procedure Delete_Last (Container : in out Vector; Count : Count_Type := 1);
   procedure Reverse_Elements (Container : in out Vector);
   procedure Swap (Container : in out Vector; I, J : Index_Type);
   function First_Index (Container : Vector) return Index_Type;
   function Last_Index (Container : Vector) return Extended_Index;

   function Find_Index
     (Container : Vector; Item : Element_Type; Index : Index_Type := Index_Type'First) return Extended_Index;

   function Reverse_Find_Index
     (Container : Vector; Item : Element_Type; Index : Index_Type := Index_Type'Last) return Extended_Index;

   function Find (Container : Vector; Item : Element_Type; Position : Cursor := No_Element) return Cursor;
   function Reverse_Find (Container : Vector; Item : Element_Type; Position : Cursor := No_Element) return Cursor;
   function Contains (Container : Vector; Item : Element_Type) return Boolean;
   function Iterate (Container : Vector) return Vector_Iterator_Interfaces.Reversible_Iterator'Class;
   function Iterate (Container : Vector; Start : Cursor) return Vector_Iterator_Interfaces.Reversible_Iterator'Class;

   --  Ada 2022's names.
   procedure Insert_Vector (Container : in out Vector; Before : Extended_Index; New_Item : Vector) renames Insert;
   procedure Insert_Vector (Container : in out Vector; Before : Cursor; New_Item : Vector) renames Insert;
   procedure Insert_Vector (Container : in out Vector; Before : Cursor; New_Item : Vector; Position : out Cursor)
     renames Insert;
   procedure Prepend_Vector (Container : in out Vector; New_Item : Vector) renames Prepend;
   procedure Append_Vector (Container : in out Vector; New_Item : Vector) renames Append;

   generic
      with function "<" (Left, Right : Element_Type) return Boolean is <>;
   package Generic_Sorting is
      function Is_Sorted (Container : Vector) return Boolean;
      procedure Sort (Container : in out Vector);
      procedure Merge (Target : in out Vector; Source : in out Vector);
   end Generic_Sorting;

   pragma Conceal (Base);
private
   type Vector is new Base.Common with null record
     with Aggregate => (Empty => Aggregates.Empty, Add_Unnamed => Append);

   --  Apart, so that it is not an operation that an extension would have to override.
   package Aggregates is
      function Empty (Capacity : Count_Type) return Vector is (Storage.Empty (Capacity) with null record);
   end Aggregates;

   --  A loop calls this in the place of Iterate: a result of a specific type needs no secondary stack or dispatching.
   function Direct_Iterate (Container : Vector) return Base.Iterator is
     (Base.Inside.Iterator_For (Base.Common (Container)));
end Ada.Containers.Common_Vectors;
