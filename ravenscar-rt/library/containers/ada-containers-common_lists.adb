with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Containers.Tampering; use Ada.Containers.Tampering;

package body Ada.Containers.Common_Lists is
   use Base.Inside;
   use type Cursor;
   subtype Common is Base.Common;

   function With_Room (Capacity : Count_Type; Modulus : Hash_Type := 0) return List is
     (Storage.Empty (Capacity, Modulus) with null record);

   --  Moves an element from another list, and returns its new node. There must be room.
   function Transfer (Target : in out List; Before : Node; Source : in out List; N : Node) return Node is
      T     : constant Table := Table_Of (Common (Target));
      Added : constant Node := Spare (T);
   begin
      Check_Cursors (Table_Of (Common (Source)).Head);
      Items.Move (T.Items, Added, Table_Of (Common (Source)).Items, N);
      Attach (T, Before);
      Remove (Common (Source), N);
      return Added;
   end Transfer;

   function "=" (Left, Right : List) return Boolean is
      function Match (Of_Left, Of_Right : Node) return Boolean is
        (Equal (Item_At (Common (Left), Of_Left).all, Item_At (Common (Right), Of_Right).all));
   begin
      return Correspond (Common (Left), Common (Right), Match'Access);
   end "=";

   function Copy (Source : List) return List is (Copy (Source, Capacity => 0));

   function Copy (Source : List; Capacity : Count_Type := 0) return List is
   begin
      return Result : List := With_Room (Capacity_Of_Copy (Common (Source), Capacity)) do
         Result.Assign (Source);
      end return;
   end Copy;

   procedure Insert (Container : in out List; Before : Cursor; New_Item : Element_Type; Count : Count_Type := 1) is
      Unused : Cursor;
   begin
      Insert (Container, Before, New_Item, Unused, Count);
   end Insert;

   procedure Insert
     (Container : in out List;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1) is
      procedure Set (T : Table) is
      begin
         Items.Put (T.Items, Spare (T), New_Item);
      end Set;
   begin
      Position := Add (Common (Container), None, Node_Or_None (Common (Container), Before), Count, Set'Access);
   end Insert;

   procedure Insert (Container : in out List; Before : Cursor; Position : out Cursor; Count : Count_Type := 1) is
   begin
      Position := Add (Common (Container), None, Node_Or_None (Common (Container), Before), Count, Set_Default'Access);
   end Insert;

   procedure Prepend (Container : in out List; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Insert (Container, Container.First, New_Item, Count);
   end Prepend;

   procedure Append (Container : in out List; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Insert (Container, No_Element, New_Item, Count);
   end Append;

   procedure Delete (Container : in out List; Position : in out Cursor; Count : Count_Type := 1) is
      Start : constant Node := Node_Of (Common (Container), Position);
      T     : constant Table := Table_Of (Common (Container));
   begin
      for Turn in 2 .. Count loop
         exit when Next (T, Start) = None;
         Remove (Common (Container), Next (T, Start));
      end loop;
      if Count > 0 then
         Remove (Common (Container), Start);
      end if;
      Position := No_Element;
   end Delete;

   procedure Delete_First (Container : in out List; Count : Count_Type := 1) is
   begin
      for Turn in 1 .. Count_Type'Min (Count, Container.Length) loop
         Remove (Common (Container), First (Table_Of (Common (Container))));
      end loop;
   end Delete_First;

   procedure Delete_Last (Container : in out List; Count : Count_Type := 1) is
   begin
      for Turn in 1 .. Count_Type'Min (Count, Container.Length) loop
         Remove (Common (Container), Last (Table_Of (Common (Container))));
      end loop;
   end Delete_Last;

   procedure Reverse_Elements (Container : in out List) is
      T     : constant Table := Table_Of (Common (Container));
      Start : constant Node := First (T);
   begin
      Check_Cursors (T.Head);
      for Turn in 2 .. T.Head.Length loop
         Relink (T, Last (T), Before => Start);
      end loop;
   end Reverse_Elements;

   procedure Swap_Links (Container : in out List; I, J : Cursor) is
      One   : constant Node := Node_Of (Common (Container), I);
      Other : constant Node := Node_Of (Common (Container), J);
      T     : constant Table := Table_Of (Common (Container));
      Mark  : constant Node := Next (T, One);
   begin
      Check_Cursors (T.Head);
      if Mark = Other then
         Relink (T, Other, Before => One);
      elsif One /= Other then
         Relink (T, One, Before => Other);
         Relink (T, Other, Before => Mark);
      end if;
   end Swap_Links;

   procedure Splice (Target : in out List; Before : Cursor; Source : in out List) is
      Mark   : constant Node := Node_Or_None (Common (Target), Before);
      Unused : Node;
   begin
      if not Is_Same (Common (Target), Common (Source)) then
         Make_Room (Common (Target), Source.Length);
         while not Source.Is_Empty loop
            Unused := Transfer (Target, Mark, Source, First (Table_Of (Common (Source))));
         end loop;
      end if;
   end Splice;

   procedure Splice (Target : in out List; Before : Cursor; Source : in out List; Position : in out Cursor) is
      N    : constant Node := Node_Of (Common (Source), Position);
      Mark : constant Node := Node_Or_None (Common (Target), Before);
   begin
      if Is_Same (Common (Target), Common (Source)) then
         Splice (Target, Before, Position => Position);
      else
         Make_Room (Common (Target));
         declare
            Added : constant Node := Transfer (Target, Mark, Source, N);
         begin
            Position := Cursor_At (Common (Target), Added);
         end;
      end if;
   end Splice;

   procedure Splice (Container : in out List; Before : Cursor; Position : Cursor) is
      N    : constant Node := Node_Of (Common (Container), Position);
      Mark : constant Node := Node_Or_None (Common (Container), Before);
   begin
      Check_Cursors (Table_Of (Common (Container)).Head);
      Relink (Table_Of (Common (Container)), N, Mark);
   end Splice;

   function Find (Container : List; Item : Element_Type; Position : Cursor := No_Element) return Cursor is
      function Matches (Other : Element_Type) return Boolean is (Equal (Other, Item));
      From : constant Node := Node_Or_None (Common (Container),
        (if Position = No_Element then Container.First else Position));
   begin
      return Cursor_At (Common (Container), Search (Common (Container), From, Tables.Next'Access, Matches'Access));
   end Find;

   function Reverse_Find (Container : List; Item : Element_Type; Position : Cursor := No_Element) return Cursor is
      function Matches (Other : Element_Type) return Boolean is (Equal (Other, Item));
      From : constant Node := Node_Or_None (Common (Container),
        (if Position = No_Element then Container.Last else Position));
   begin
      return Cursor_At (Common (Container), Search (Common (Container), From, Tables.Previous'Access, Matches'Access));
   end Reverse_Find;

   function Contains (Container : List; Item : Element_Type) return Boolean is (Find (Container, Item) /= No_Element);

   function Iterate (Container : List) return List_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container)));

   function Iterate (Container : List; Start : Cursor) return List_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container), Node_Of (Common (Container), Start)));

   package body Generic_Sorting is
      function Is_Sorted (Container : List) return Boolean is
         Lock : constant Guard := Locking (Common (Container));
         T    : constant Table := Table_Of (Common (Container));
         N    : Node := First (T);
      begin
         for Turn in 2 .. T.Head.Length loop
            if Item_At (Common (Container), Next (T, N)).all < Item_At (Common (Container), N).all then
               return False;
            end if;
            N := Next (T, N);
         end loop;
         return True;
      end Is_Sorted;

      procedure Sort (Container : in out List) is
         function Less (Left, Right : Node) return Boolean is
           (Item_At (Common (Container), Left).all < Item_At (Common (Container), Right).all);

         procedure Sort_Nodes is new Sort_Chain (Less);
      begin
         Check_Cursors (Table_Of (Common (Container)).Head);
         declare
            Lock : constant Guard := Locking (Common (Container));
         begin
            Sort_Nodes (Table_Of (Common (Container)));
         end;
      end Sort;

      procedure Merge (Target : in out List; Source : in out List) is
         Mark   : Node := First (Table_Of (Common (Target)));
         Unused : Node;

         function Goes_Before (N : Node) return Boolean is
            Locks : constant array (1 .. 2) of Guard := (Locking (Common (Target)), Locking (Common (Source)));
         begin
            return Mark = None or else Item_At (Common (Source), N).all < Item_At (Common (Target), Mark).all;
         end Goes_Before;
      begin
         if Source.Is_Empty then
            return;
         elsif Is_Same (Common (Target), Common (Source)) then
            raise Program_Error with "a list cannot be merged with itself";
         end if;
         Make_Room (Common (Target), Source.Length);
         while not Source.Is_Empty loop
            if Goes_Before (First (Table_Of (Common (Source)))) then
               Unused := Transfer (Target, Mark, Source, First (Table_Of (Common (Source))));
            else
               Mark := Next (Table_Of (Common (Target)), Mark);
            end if;
         end loop;
      end Merge;
   end Generic_Sorting;
end Ada.Containers.Common_Lists;
