with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Containers.Tampering; use Ada.Containers.Tampering;

package body Ada.Containers.Common_Trees is
   use Base.Inside;
   use type Cursor;
   subtype Common is Base.Common;

   function With_Room (Capacity : Count_Type; Modulus : Hash_Type := 0) return Tree is
     (Storage.Empty (Capacity, Modulus) with null record);

   --  The table of a cursor that may designate a root.
   function Table_Of (Position : Cursor) return Table is
     (if Position = No_Element then raise Constraint_Error with "the cursor has no element"
      else Table_Of (Container_Of (Position).all));

   --  The node of a cursor that may designate the root.
   function Parent_Node (Container : Tree; Position : Cursor) return Node is
     (if Position = Root (Container) then None else Node_Of (Common (Container), Position));

   function Sibling_Node (Container : Tree; Above : Node; Before : Cursor) return Node is
      N : constant Node := Node_Or_None (Common (Container), Before);
   begin
      if N /= None and then Parent (Table_Of (Common (Container)), N) /= Above then
         raise Constraint_Error with "Before is not a child of the parent";
      end if;
      return N;
   end Sibling_Node;

   function Beside (Position : Cursor; N : Node) return Cursor is (Cursor_At (Container_Of (Position).all, N));

   function Is_Within (T : Table; N, Ancestor : Node) return Boolean is
     (N = Ancestor or else (N /= None and then Is_Within (T, Parent (T, N), Ancestor)));

   --  Copies a subtree into a place, which may be within it, and returns the copy of its top.
   function Copy_Nodes (Target : in out Tree; Above, Before : Node; Source : Cursor) return Node is
   begin
      Make_Room (Common (Target), Subtree_Node_Count (Source));
      declare
         To   : constant Table := Table_Of (Common (Target));
         From : constant Table := Table_Of (Source);
         Top  : constant Node := Spare (To);

         procedure Copy (N, Under, Ahead_Of : Node) is
            Added : constant Node := Spare (To);
            Child : Node := First (From, N);
         begin
            Items.Put (To.Items, Added, Items.Get (From.Items, N).all);
            Attach (To, Ahead_Of, Under);
            while Child /= None loop
               if Child /= Top or else To.Head /= From.Head then
                  Copy (Child, Added, None);
               end if;
               Child := Next (From, Child);
            end loop;
         end Copy;
      begin
         Copy (Raw_Node (Source), Above, Before);
         return Top;
      end;
   end Copy_Nodes;

   function Equal_Subtree (Left_Position : Cursor; Right_Position : Cursor) return Boolean is
      Left  : Cursor := (if Left_Position = No_Element then No_Element else First_Child (Left_Position));
      Right : Cursor := (if Right_Position = No_Element then No_Element else First_Child (Right_Position));
   begin
      if Left_Position = No_Element or else Right_Position = No_Element then
         return Left_Position = Right_Position;
      elsif Is_Root (Left_Position) /= Is_Root (Right_Position) then
         return False;
      end if;
      declare
         Locks : constant array (1 .. 2) of Guard :=
           (Locking (Table_Of (Left_Position).Head), Locking (Table_Of (Right_Position).Head));
      begin
         while Left /= No_Element and then Equal_Subtree (Left, Right) loop
            Next_Sibling (Left);
            Next_Sibling (Right);
         end loop;
         return Left = No_Element and then Right = No_Element
           and then (Is_Root (Left_Position) or else Equal (Item_At (Left_Position).all, Item_At (Right_Position).all));
      end;
   end Equal_Subtree;

   function "=" (Left, Right : Tree) return Boolean is (Equal_Subtree (Root (Left), Root (Right)));

   function Node_Count (Container : Tree) return Count_Type is (Container.Length + 1);

   function Subtree_Node_Count (Position : Cursor) return Count_Type is
      N     : Node := Raw_Node (Position);
      Count : Count_Type := 0;
   begin
      if Position = No_Element then
         return 0;
      end if;
      loop
         Count := Count + 1;
         N := Successor (Table_Of (Position), N, Within => Raw_Node (Position));
         exit when N = None;
      end loop;
      return Count;
   end Subtree_Node_Count;

   function Depth (Position : Cursor) return Count_Type is
     (if Position = No_Element then 0 else Depth (Table_Of (Position), Raw_Node (Position)));

   function Is_Root (Position : Cursor) return Boolean is (Position /= No_Element and then Raw_Node (Position) = None);

   function Is_Leaf (Position : Cursor) return Boolean is
     (Position /= No_Element and then First_Child (Position) = No_Element);

   function Root (Container : Tree) return Cursor is (Root_Of (Common (Container)));

   function Copy (Source : Tree) return Tree is (Copy (Source, Capacity => 0));

   function Copy (Source : Tree; Capacity : Count_Type := 0) return Tree is
   begin
      return Result : Tree := With_Room (Capacity_Of_Copy (Common (Source), Capacity)) do
         Result.Assign (Source);
      end return;
   end Copy;

   procedure Delete_Leaf (Container : in out Tree; Position : in out Cursor) is
   begin
      if First (Table_Of (Common (Container)), Node_Of (Common (Container), Position)) /= None then
         raise Constraint_Error with "the node has children";
      end if;
      Delete_Subtree (Container, Position);
   end Delete_Leaf;

   procedure Delete_Subtree (Container : in out Tree; Position : in out Cursor) is
   begin
      Remove (Common (Container), Node_Of (Common (Container), Position));
      Position := No_Element;
   end Delete_Subtree;

   function Find (Container : Tree; Item : Element_Type) return Cursor is (Find_In_Subtree (Root (Container), Item));

   function Find_In_Subtree (Position : Cursor; Item : Element_Type) return Cursor is
      Top  : constant Node := Raw_Node (Position);
      From : constant Node := (if Top = None then First (Table_Of (Position)) else Top);

      function Step (T : Table; N : Node) return Node is (Successor (T, N, Within => Top));
      function Matches (Other : Element_Type) return Boolean is (Equal (Other, Item));
   begin
      return Beside (Position, Search (Container_Of (Position).all, From, Step'Access, Matches'Access));
   end Find_In_Subtree;

   function Ancestor_Find (Position : Cursor; Item : Element_Type) return Cursor is
      function Matches (Other : Element_Type) return Boolean is (Equal (Other, Item));
   begin
      return Beside
        (Position, Search (Container_Of (Position).all, Raw_Node (Position), Tables.Parent'Access, Matches'Access));
   end Ancestor_Find;

   function Contains (Container : Tree; Item : Element_Type) return Boolean is (Find (Container, Item) /= No_Element);

   procedure Iterate_Subtree (Position : Cursor; Process : not null access procedure (Position : Cursor)) is
   begin
      for Each in Iterate_Subtree (Position) loop
         Process (Each);
      end loop;
   end Iterate_Subtree;

   function Iterate (Container : Tree) return Tree_Iterator_Interfaces.Forward_Iterator'Class is
     (Iterate_Subtree (Root (Container)));

   function Iterate_Subtree (Position : Cursor) return Tree_Iterator_Interfaces.Forward_Iterator'Class is
     (Iterator_For (Container_Of (Position).all, Raw_Node (Position), Raw_Node (Position), Is_Deep => True));

   function Child_Count (Parent : Cursor) return Count_Type is
      Child : Cursor := (if Parent = No_Element then No_Element else First_Child (Parent));
      Count : Count_Type := 0;
   begin
      while Child /= No_Element loop
         Count := Count + 1;
         Next_Sibling (Child);
      end loop;
      return Count;
   end Child_Count;

   function Child_Depth (Parent, Child : Cursor) return Count_Type is
     (if Table_Of (Parent).Head = Table_Of (Child).Head
        and then Is_Within (Table_Of (Child), Raw_Node (Child), Raw_Node (Parent))
      then Depth (Child) - Depth (Parent)
      else raise Program_Error with "Parent is not an ancestor of Child");

   procedure Insert_Child
     (Container : in out Tree; Parent : Cursor; Before : Cursor; New_Item : Element_Type; Count : Count_Type := 1) is
      Unused : Cursor;
   begin
      Insert_Child (Container, Parent, Before, New_Item, Unused, Count);
   end Insert_Child;

   procedure Insert_Child
     (Container : in out Tree;
      Parent    : Cursor;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1) is
      Above : constant Node := Parent_Node (Container, Parent);

      procedure Set (T : Table) is
      begin
         Items.Put (T.Items, Spare (T), New_Item);
      end Set;
   begin
      Position := Add (Common (Container), Above, Sibling_Node (Container, Above, Before), Count, Set'Access);
   end Insert_Child;

   procedure Insert_Child
     (Container : in out Tree; Parent : Cursor; Before : Cursor; Position : out Cursor; Count : Count_Type := 1) is
      Above : constant Node := Parent_Node (Container, Parent);
   begin
      Position := Add (Common (Container), Above, Sibling_Node (Container, Above, Before), Count, Set_Default'Access);
   end Insert_Child;

   procedure Prepend_Child
     (Container : in out Tree; Parent : Cursor; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Insert_Child (Container, Parent, First_Child (Parent), New_Item, Count);
   end Prepend_Child;

   procedure Append_Child
     (Container : in out Tree; Parent : Cursor; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Insert_Child (Container, Parent, No_Element, New_Item, Count);
   end Append_Child;

   procedure Delete_Children (Container : in out Tree; Parent : Cursor) is
      Above : constant Node := Parent_Node (Container, Parent);
   begin
      Check_Cursors (Table_Of (Common (Container)).Head);
      while First (Table_Of (Common (Container)), Above) /= None loop
         Remove (Common (Container), First (Table_Of (Common (Container)), Above));
      end loop;
   end Delete_Children;

   procedure Copy_Subtree (Target : in out Tree; Parent : Cursor; Before : Cursor; Source : Cursor) is
      Above  : constant Node := Parent_Node (Target, Parent);
      Mark   : constant Node := Sibling_Node (Target, Above, Before);
      Unused : Node;
   begin
      if Is_Root (Source) then
         raise Constraint_Error with "a root cannot be copied";
      elsif Source /= No_Element then
         Unused := Copy_Nodes (Target, Above, Mark, Source);
      end if;
   end Copy_Subtree;

   procedure Splice_Subtree
     (Target : in out Tree; Parent : Cursor; Before : Cursor; Source : in out Tree; Position : in out Cursor) is
      Above : constant Node := Parent_Node (Target, Parent);
      Mark  : constant Node := Sibling_Node (Target, Above, Before);
      N     : constant Node := Node_Of (Common (Source), Position);
      T     : constant Table := Table_Of (Common (Source));
   begin
      Check_Cursors (T.Head);
      if not Is_Same (Common (Target), Common (Source)) then
         declare
            Top : constant Node := Copy_Nodes (Target, Above, Mark, Position);
         begin
            Remove (Common (Source), N);
            Position := Cursor_At (Common (Target), Top);
         end;
      elsif Is_Within (T, Above, Ancestor => N) then
         raise Constraint_Error with "a subtree cannot be moved into itself";
      else
         Relink (T, N, Mark, Above);
      end if;
   end Splice_Subtree;

   procedure Splice_Subtree (Container : in out Tree; Parent : Cursor; Before : Cursor; Position : Cursor) is
      Moved : Cursor := Position;
   begin
      Splice_Subtree (Container, Parent, Before, Container, Moved);
   end Splice_Subtree;

   procedure Splice_Children
     (Target : in out Tree; Target_Parent : Cursor; Before : Cursor; Source : in out Tree; Source_Parent : Cursor) is
      Above : constant Node := Parent_Node (Target, Target_Parent);
      Mark  : constant Node := Sibling_Node (Target, Above, Before);
      From  : constant Node := Parent_Node (Source, Source_Parent);
      Child : Cursor;
   begin
      if Target_Parent = Source_Parent then
         return;
      elsif not Is_Same (Common (Target), Common (Source)) then
         Make_Room (Common (Target), Subtree_Node_Count (Source_Parent) - 1);
      elsif Is_Within (Table_Of (Common (Source)), Above, Ancestor => From) then
         raise Constraint_Error with "children cannot be moved into one of themselves";
      end if;
      while not Is_Leaf (Source_Parent) loop
         Child := First_Child (Source_Parent);
         Splice_Subtree (Target, Target_Parent, Cursor_At (Common (Target), Mark), Source, Child);
      end loop;
   end Splice_Children;

   procedure Splice_Children
     (Container : in out Tree; Target_Parent : Cursor; Before : Cursor; Source_Parent : Cursor) is
   begin
      Splice_Children (Container, Target_Parent, Before, Container, Source_Parent);
   end Splice_Children;

   function Parent (Position : Cursor) return Cursor is
     (if not Has_Element (Position) then No_Element
      elsif Parent (Table_Of (Position), Raw_Node (Position)) = None then Root_Of (Container_Of (Position).all)
      else Beside (Position, Parent (Table_Of (Position), Raw_Node (Position))));

   function First_Child (Parent : Cursor) return Cursor is
     (Beside (Parent, First (Table_Of (Parent), Raw_Node (Parent))));

   function Last_Child (Parent : Cursor) return Cursor is
     (Beside (Parent, Last (Table_Of (Parent), Raw_Node (Parent))));

   function First_Child_Element (Parent : Cursor) return Element_Type is (Element (First_Child (Parent)));

   function Last_Child_Element (Parent : Cursor) return Element_Type is (Element (Last_Child (Parent)));

   procedure Iterate_Children (Parent : Cursor; Process : not null access procedure (Position : Cursor)) is
   begin
      for Child in Iterator_For (Container_Of (Parent).all, Within => Raw_Node (Parent)) loop
         Process (Child);
      end loop;
   end Iterate_Children;

   procedure Reverse_Iterate_Children (Parent : Cursor; Process : not null access procedure (Position : Cursor)) is
   begin
      for Child in reverse Iterator_For (Container_Of (Parent).all, Within => Raw_Node (Parent)) loop
         Process (Child);
      end loop;
   end Reverse_Iterate_Children;

   function Iterate_Children
     (Container : Tree; Parent : Cursor) return Tree_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container), Within => Parent_Node (Container, Parent)));
end Ada.Containers.Common_Trees;
