--  Multiway trees in all three forms (RM A.18.10, A.18.17, A.18.25). Splicing between two trees copies the elements.

with Ada.Containers.Cursors;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;

generic
   type Element_Type (<>) is private;
   with function Equal (Left, Right : Element_Type) return Boolean;
   with package Items is new Slots.Signature (Element_Type, others => <>);
   with package Storage is new Stores.Signature (<>);
package Ada.Containers.Common_Trees is
   pragma Pure;

   package Base is new Cursors (Element_Type, No_Keys.Keys.Operations, Items, Storage);
   pragma Present (Base, Cursor, No_Element, Has_Element, Element, Next, Previous, Constant_Reference_Type);

   package Tree_Iterator_Interfaces renames Base.Iterators;
   subtype Reference_Type is Base.Reference_Type;

   type Tree is new Base.Common with private
     with Constant_Indexing => Constant_Reference,
          Variable_Indexing => Reference,
          Default_Iterator  => Iterate,
          Iterator_Element  => Element_Type;
   pragma Preelaborable_Initialization (Tree);

   pragma Present (Base, Query_Element);

   function Equal_Subtree (Left_Position : Cursor; Right_Position : Cursor) return Boolean;
   function "=" (Left, Right : Tree) return Boolean;
   function Node_Count (Container : Tree) return Count_Type;
   function Subtree_Node_Count (Position : Cursor) return Count_Type;
   function Depth (Position : Cursor) return Count_Type;
   function Is_Root (Position : Cursor) return Boolean;
   function Is_Leaf (Position : Cursor) return Boolean;
   function Root (Container : Tree) return Cursor;
   function Copy (Source : Tree) return Tree;
   function Copy (Source : Tree; Capacity : Count_Type := 0) return Tree;
   procedure Delete_Leaf (Container : in out Tree; Position : in out Cursor);
   procedure Delete_Subtree (Container : in out Tree; Position : in out Cursor);
   function Find (Container : Tree; Item : Element_Type) return Cursor;
   function Find_In_Subtree (Position : Cursor; Item : Element_Type) return Cursor;
   function Ancestor_Find (Position : Cursor; Item : Element_Type) return Cursor;
   function Contains (Container : Tree; Item : Element_Type) return Boolean;
   procedure Iterate_Subtree (Position : Cursor; Process : not null access procedure (Position : Cursor));
   function Iterate (Container : Tree) return Tree_Iterator_Interfaces.Forward_Iterator'Class;
   function Iterate_Subtree (Position : Cursor) return Tree_Iterator_Interfaces.Forward_Iterator'Class;
   function Child_Count (Parent : Cursor) return Count_Type;
   function Child_Depth (Parent, Child : Cursor) return Count_Type;

   procedure Insert_Child
     (Container : in out Tree; Parent : Cursor; Before : Cursor; New_Item : Element_Type; Count : Count_Type := 1);

   procedure Insert_Child
     (Container : in out Tree;
      Parent    : Cursor;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1);

   procedure Insert_Child
     (Container : in out Tree; Parent : Cursor; Before : Cursor; Position : out Cursor; Count : Count_Type := 1);

   procedure Prepend_Child
     (Container : in out Tree; Parent : Cursor; New_Item : Element_Type; Count : Count_Type := 1);

   procedure Append_Child
     (Container : in out Tree; Parent : Cursor; New_Item : Element_Type; Count : Count_Type := 1);

   procedure Delete_Children (Container : in out Tree; Parent : Cursor);
   procedure Copy_Subtree (Target : in out Tree; Parent : Cursor; Before : Cursor; Source : Cursor);

   procedure Splice_Subtree
     (Target : in out Tree; Parent : Cursor; Before : Cursor; Source : in out Tree; Position : in out Cursor);

   procedure Splice_Subtree (Container : in out Tree; Parent : Cursor; Before : Cursor; Position : Cursor);

   procedure Splice_Children
     (Target : in out Tree; Target_Parent : Cursor; Before : Cursor; Source : in out Tree; Source_Parent : Cursor);

   procedure Splice_Children
     (Container : in out Tree; Target_Parent : Cursor; Before : Cursor; Source_Parent : Cursor);

   function Parent (Position : Cursor) return Cursor;
   function First_Child (Parent : Cursor) return Cursor;
   function Last_Child (Parent : Cursor) return Cursor;
   function First_Child_Element (Parent : Cursor) return Element_Type;
   function Last_Child_Element (Parent : Cursor) return Element_Type;
   procedure Iterate_Children (Parent : Cursor; Process : not null access procedure (Position : Cursor));
   procedure Reverse_Iterate_Children (Parent : Cursor; Process : not null access procedure (Position : Cursor));

   function Iterate_Children
     (Container : Tree; Parent : Cursor) return Tree_Iterator_Interfaces.Reversible_Iterator'Class;

   function Next_Sibling (Position : Cursor) return Cursor renames Base.Next;
   function Previous_Sibling (Position : Cursor) return Cursor renames Base.Previous;
   procedure Next_Sibling (Position : in out Cursor) renames Base.Next;
   procedure Previous_Sibling (Position : in out Cursor) renames Base.Previous;

   pragma Conceal (Base);
private
   type Tree is new Base.Common with null record;

   --  A loop calls this in the place of Iterate: a result of a specific type needs no secondary stack or dispatching.
   function Direct_Iterate (Container : Tree) return Base.Iterator is
     (Base.Inside.Iterator_For (Base.Common (Container), Is_Deep => True));
end Ada.Containers.Common_Trees;
