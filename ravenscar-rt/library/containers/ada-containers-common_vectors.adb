with Ada.Containers.Generic_Sort;
with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Containers.Tampering; use Ada.Containers.Tampering;

package body Ada.Containers.Common_Vectors is
   use Base.Inside;
   use type Cursor;
   subtype Common is Base.Common;

   function With_Room (Capacity : Count_Type; Modulus : Hash_Type := 0) return Vector is
     (Storage.Empty (Capacity, Modulus) with null record);

   --  Wide enough for any index less another.
   type Offset is range -2**63 .. 2**63 - 1;

   function Offset_Of (Index : Index_Type'Base) return Offset is (Offset (Index) - Offset (Index_Type'First) + 1);

   function Index_Of (N : Node) return Extended_Index is (Extended_Index (Offset (Index_Type'First) - 1 + Offset (N)));

   --  Beyond says how far past the last element the index may be.
   function Node_Of (Container : Vector; Index : Index_Type'Base; Beyond : Offset := 0) return Node is
     (if Offset_Of (Index) in 1 .. Offset (Container.Length) + Beyond then Node (Offset_Of (Index))
      else raise Constraint_Error with "the index is out of range");

   function Cursor_Of (Container : Vector; Index : Index_Type'Base) return Cursor is
     (Cursor_At (Common (Container), Node_Of (Container, Index)));

   function Node_Before (Container : Vector; Before : Cursor) return Node is
     (if Before = No_Element then Container.Length + 1
      elsif Is_Same (Container_Of (Before).all, Common (Container)) then Node'Min (Raw_Node (Before),
        Container.Length + 1)
      else raise Program_Error with "the cursor is of another container");

   --  Opens a gap of Count slots at node Start. They keep whatever they held.
   procedure Open (Container : in out Vector; Start : Node; Count : Count_Type) is
      Old_Length : constant Count_Type := Container.Length;
   begin
      if Count = 0 then
         return;
      elsif Offset (Old_Length) + Offset (Count) - 1 + Offset (Index_Type'First) > Offset (Index_Type'Last) then
         raise Constraint_Error with "the vector would be too long for its index subtype";
      end if;
      Make_Room (Common (Container), Count);
      declare
         T : constant Table := Table_Of (Common (Container));
      begin
         for N in reverse Start .. Old_Length loop
            Items.Move (T.Items, N + Count, T.Items, N);
         end loop;
         T.Head.Length := Old_Length + Count;
      end;
   end Open;

   procedure Close (Container : in out Vector; Start : Node; Most : Count_Type) is
      T     : constant Table := Table_Of (Common (Container));
      Count : constant Count_Type := Count_Type'Min (Most, T.Head.Length - Start + 1);
   begin
      if Count = 0 then
         return;
      end if;
      Check_Cursors (T.Head);
      for N in Start + Count .. T.Head.Length loop
         Items.Move (T.Items, N - Count, T.Items, N);
      end loop;
      T.Head.Length := T.Head.Length - Count;
      for N in T.Head.Length + 1 .. T.Head.Length + Count loop
         Items.Reset (T.Items, N);
      end loop;
   end Close;

   procedure Add (Container : in out Vector; Start : Node; Item : Element_Type; Count : Count_Type) is
   begin
      Open (Container, Start, Count);
      for N in Start .. Start + Count - 1 loop
         Items.Put (Table_Of (Common (Container)).Items, N, Item);
      end loop;
   end Add;

   --  Other may be the container itself, whose later part has then moved.
   procedure Add (Container : in out Vector; Start : Node; Other : Vector) is
      Count : constant Count_Type := Other.Length;
      Shift : constant Count_Type := (if Is_Same (Common (Container), Common (Other)) then Count else 0);
   begin
      Open (Container, Start, Count);
      for N in 1 .. Count loop
         Items.Put
           (Table_Of (Common (Container)).Items, Start + N - 1,
             Item_At (Common (Other), (if N < Start then N else N + Shift)).all);
      end loop;
   end Add;

   procedure Add_Defaults (Container : in out Vector; Start : Node; Count : Count_Type) is
   begin
      Open (Container, Start, Count);
      for N in Start .. Start + Count - 1 loop
         Items.Reset (Table_Of (Common (Container)).Items, N);
      end loop;
   end Add_Defaults;

   function Cursor_Or_None (Container : Vector; N : Node) return Cursor is
     (if N > Container.Length then No_Element else Cursor_At (Common (Container), N));

   function Seek (Container : Vector; Item : Element_Type; From : Node; Is_Forward : Boolean) return Node is
      function Matches (Other : Element_Type) return Boolean is (Equal (Other, Item));
   begin
      if Is_Forward then
         return Search (Common (Container), (if From > Container.Length then None else From), Tables.Next'Access,
           Matches'Access);
      end if;
      return Search (Common (Container), Node'Min (From, Container.Length), Tables.Previous'Access, Matches'Access);
   end Seek;

   function Clipped (Container : Vector; Index : Index_Type) return Node is
     (Node (Offset'Min (Offset_Of (Index), Offset (Container.Length) + 1)));

   function "=" (Left, Right : Vector) return Boolean is
      function Match (Of_Left, Of_Right : Node) return Boolean is
        (Equal (Item_At (Common (Left), Of_Left).all, Item_At (Common (Right), Of_Right).all));
   begin
      return Correspond (Common (Left), Common (Right), Match'Access);
   end "=";

   function To_Vector (Length : Count_Type) return Vector is
   begin
      return Result : Vector := With_Room (Length) do
         Open (Result, 1, Length);
      end return;
   end To_Vector;

   function To_Vector (New_Item : Element_Type; Length : Count_Type) return Vector is
   begin
      return Result : Vector := With_Room (Length) do
         Add (Result, 1, New_Item, Length);
      end return;
   end To_Vector;

   function "&" (Left, Right : Vector) return Vector is
   begin
      return Result : Vector := With_Room (Left.Length + Right.Length) do
         Append (Result, Left);
         Append (Result, Right);
      end return;
   end "&";

   function "&" (Left : Vector; Right : Element_Type) return Vector is (Left & To_Vector (Right, 1));

   function "&" (Left : Element_Type; Right : Vector) return Vector is (To_Vector (Left, 1) & Right);

   function "&" (Left, Right : Element_Type) return Vector is (To_Vector (Left, 1) & To_Vector (Right, 1));

   procedure Set_Length (Container : in out Vector; Length : Count_Type) is
      Old : constant Count_Type := Container.Length;
   begin
      if Length > Old then
         Open (Container, Old + 1, Length - Old);
      else
         Close (Container, Length + 1, Old - Length);
      end if;
   end Set_Length;

   function To_Cursor (Container : Vector; Index : Extended_Index) return Cursor is
     (if Index in Index_Type'First .. Last_Index (Container) then Cursor_Of (Container, Index) else No_Element);

   function To_Index (Position : Cursor) return Extended_Index is
     (if Has_Element (Position) then Index_Of (Raw_Node (Position)) else No_Index);

   function Element (Container : Vector; Index : Index_Type) return Element_Type is
     (Item_At (Common (Container), Node_Of (Container, Index)).all);

   procedure Replace_Element (Container : in out Vector; Index : Index_Type; New_Item : Element_Type) is
   begin
      Replace_Element (Container, Cursor_Of (Container, Index), New_Item);
   end Replace_Element;

   procedure Query_Element
     (Container : Vector; Index : Index_Type; Process : not null access procedure (Element : Element_Type)) is
   begin
      Query_Element (Cursor_Of (Container, Index), Process);
   end Query_Element;

   procedure Update_Element
     (Container : in out Vector;
      Index     : Index_Type;
      Process   : not null access procedure (Element : in out Element_Type)) is
   begin
      Update_Element (Container, Cursor_Of (Container, Index), Process);
   end Update_Element;

   function Constant_Reference (Container : aliased Vector; Index : Index_Type) return Constant_Reference_Type is
     (Constant_Reference (Container, Cursor_Of (Container, Index)));

   function Reference (Container : aliased in out Vector; Index : Index_Type) return Reference_Type is
     (Reference (Container, Cursor_Of (Container, Index)));

   function Copy (Source : Vector; Capacity : Count_Type := 0) return Vector is
   begin
      return Result : Vector := With_Room (Capacity_Of_Copy (Common (Source), Capacity)) do
         Result.Assign (Source);
      end return;
   end Copy;

   procedure Insert (Container : in out Vector; Before : Extended_Index; New_Item : Vector) is
   begin
      Add (Container, Node_Of (Container, Before, Beyond => 1), New_Item);
   end Insert;

   procedure Insert (Container : in out Vector; Before : Cursor; New_Item : Vector) is
   begin
      Add (Container, Node_Before (Container, Before), New_Item);
   end Insert;

   procedure Insert (Container : in out Vector; Before : Cursor; New_Item : Vector; Position : out Cursor) is
      Start : constant Node := Node_Before (Container, Before);
   begin
      Add (Container, Start, New_Item);
      Position := Cursor_Or_None (Container, Start);
   end Insert;

   procedure Insert
     (Container : in out Vector; Before : Extended_Index; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Add (Container, Node_Of (Container, Before, Beyond => 1), New_Item, Count);
   end Insert;

   procedure Insert (Container : in out Vector; Before : Cursor; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Add (Container, Node_Before (Container, Before), New_Item, Count);
   end Insert;

   procedure Insert
     (Container : in out Vector;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1) is
      Start : constant Node := Node_Before (Container, Before);
   begin
      Add (Container, Start, New_Item, Count);
      Position := Cursor_Or_None (Container, Start);
   end Insert;

   procedure Insert (Container : in out Vector; Before : Extended_Index; Count : Count_Type := 1) is
   begin
      Add_Defaults (Container, Node_Of (Container, Before, Beyond => 1), Count);
   end Insert;

   procedure Insert (Container : in out Vector; Before : Cursor; Position : out Cursor; Count : Count_Type := 1) is
      Start : constant Node := Node_Before (Container, Before);
   begin
      Add_Defaults (Container, Start, Count);
      Position := Cursor_Or_None (Container, Start);
   end Insert;

   procedure Insert_Space (Container : in out Vector; Before : Extended_Index; Count : Count_Type := 1) is
   begin
      Insert (Container, Before, Count => Count);
   end Insert_Space;

   procedure Insert_Space
     (Container : in out Vector; Before : Cursor; Position : out Cursor; Count : Count_Type := 1) is
   begin
      Insert (Container, Before, Position => Position, Count => Count);
   end Insert_Space;

   procedure Prepend (Container : in out Vector; New_Item : Vector) is
   begin
      Add (Container, 1, New_Item);
   end Prepend;

   procedure Prepend (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Add (Container, 1, New_Item, Count);
   end Prepend;

   procedure Append (Container : in out Vector; New_Item : Vector) is
   begin
      Add (Container, Container.Length + 1, New_Item);
   end Append;

   procedure Append (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Add (Container, Container.Length + 1, New_Item, Count);
   end Append;

   procedure Delete (Container : in out Vector; Index : Extended_Index; Count : Count_Type := 1) is
   begin
      Close (Container, Node_Of (Container, Index, Beyond => 1), Count);
   end Delete;

   procedure Delete (Container : in out Vector; Position : in out Cursor; Count : Count_Type := 1) is
   begin
      Close (Container, Node_Of (Common (Container), Position), Count);
      Position := No_Element;
   end Delete;

   procedure Delete_First (Container : in out Vector; Count : Count_Type := 1) is
   begin
      Close (Container, 1, Count);
   end Delete_First;

   procedure Delete_Last (Container : in out Vector; Count : Count_Type := 1) is
   begin
      Close (Container, Container.Length - Count_Type'Min (Count, Container.Length) + 1, Count);
   end Delete_Last;

   procedure Reverse_Elements (Container : in out Vector) is
      T : constant Table := Table_Of (Common (Container));
   begin
      Check_Elements (T.Head);
      for N in 1 .. T.Head.Length / 2 loop
         Items.Swap (T.Items, N, T.Head.Length + 1 - N);
      end loop;
   end Reverse_Elements;

   procedure Swap (Container : in out Vector; I, J : Index_Type) is
   begin
      Swap (Container, Cursor_Of (Container, I), Cursor_Of (Container, J));
   end Swap;

   function First_Index (Container : Vector) return Index_Type is (Index_Type'First);

   function Last_Index (Container : Vector) return Extended_Index is (Index_Of (Container.Length));

   function Find_Index
     (Container : Vector; Item : Element_Type; Index : Index_Type := Index_Type'First) return Extended_Index is
     (Index_Of (Seek (Container, Item, Clipped (Container, Index), Is_Forward => True)));

   function Reverse_Find_Index
     (Container : Vector; Item : Element_Type; Index : Index_Type := Index_Type'Last) return Extended_Index is
     (Index_Of (Seek (Container, Item, Clipped (Container, Index), Is_Forward => False)));

   function Find (Container : Vector; Item : Element_Type; Position : Cursor := No_Element) return Cursor is
      From : constant Node := (if Position = No_Element then 1 else Node_Before (Container, Position));
   begin
      return Cursor_At (Common (Container), Seek (Container, Item, From, Is_Forward => True));
   end Find;

   function Reverse_Find (Container : Vector; Item : Element_Type; Position : Cursor := No_Element) return Cursor is
     (Cursor_At (Common (Container), Seek (Container, Item, Node_Before (Container, Position), Is_Forward => False)));

   function Contains (Container : Vector; Item : Element_Type) return Boolean is (Find (Container, Item) /= No_Element);

   function Iterate (Container : Vector) return Vector_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container)));

   function Iterate (Container : Vector; Start : Cursor) return Vector_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container), Node_Of (Common (Container), Start)));

   package body Generic_Sorting is
      function Is_Less (Container : Vector; I, J : Node) return Boolean is
        (Item_At (Common (Container), I).all < Item_At (Common (Container), J).all);

      function Is_Sorted (Container : Vector) return Boolean is
         Lock : constant Guard := Locking (Common (Container));
      begin
         return (for all N in 2 .. Container.Length => not Is_Less (Container, N, N - 1));
      end Is_Sorted;

      procedure Sort (Container : in out Vector) is
         T : constant Table := Table_Of (Common (Container));

         function Before (I, J : Node) return Boolean is (Is_Less (Container, I, J));

         procedure Exchange (I, J : Node) is
         begin
            Items.Swap (T.Items, I, J);
         end Exchange;

         procedure Sort_Nodes is new Generic_Sort (Node, Before, Exchange);
      begin
         Check_Elements (T.Head);
         declare
            Lock : constant Guard := Locking (T.Head);
         begin
            Sort_Nodes (1, T.Head.Length);
         end;
      end Sort;

      procedure Merge (Target : in out Vector; Source : in out Vector) is
         Kept  : Node := Target.Length;
         Taken : Node := Source.Length;
      begin
         if Taken = 0 then
            return;
         elsif Is_Same (Common (Target), Common (Source)) then
            raise Program_Error with "a vector cannot be merged with itself";
         end if;
         Check_Cursors (Table_Of (Common (Source)).Head);
         Open (Target, Kept + 1, Taken);
         declare
            To    : constant Table := Table_Of (Common (Target));
            From  : constant Table := Table_Of (Common (Source));
            Locks : constant array (1 .. 2) of Guard := (Locking (To.Head), Locking (From.Head));
         begin
            while Taken > 0 loop
               if Kept > 0 and then Item_At (Common (Source), Taken).all < Item_At (Common (Target), Kept).all then
                  Items.Move (To.Items, Kept + Taken, To.Items, Kept);
                  Kept := Kept - 1;
               else
                  Items.Move (To.Items, Kept + Taken, From.Items, Taken);
                  Taken := Taken - 1;
               end if;
            end loop;
         end;
         Clear (Source);
      end Merge;
   end Generic_Sorting;
end Ada.Containers.Common_Vectors;
