with Ada.Containers.Searches;
with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Containers.Tampering; use Ada.Containers.Tampering;

package body Ada.Containers.Common_Sets is
   use Base.Inside;
   use type Cursor;
   subtype Common is Base.Common;

   function With_Room (Capacity : Count_Type; Modulus : Hash_Type := 0) return Set is
     (Storage.Empty (Capacity, Modulus) with null record);

   function Element_At (T : Table; N : Node) return Element_Type is (Items.Get (T.Items, N).all);

   package Searching is new Searches (Element_Type, Element_At, Hash, Relation);

   function Required (Position : Cursor) return Cursor is
     (if Position = No_Element then raise Constraint_Error with "the element is not in the set" else Position);

   procedure Put (Container : in out Set; Position : Cursor; New_Item : Element_Type) is
   begin
      Base.Replace_Element (Common (Container), Position, New_Item);
   end Put;

   --  How many of the elements of Part are in Whole.
   function Common_Count (Part, Whole : Set) return Count_Type is
      Count : Count_Type := 0;

      procedure Visit (Position : Cursor) is
      begin
         Count := Count + Boolean'Pos (Contains (Whole, Item_At (Position).all));
      end Visit;
   begin
      Part.Iterate (Visit'Access);
      return Count;
   end Common_Count;

   --  Adds those elements of Source that are in Filter, or those that are not.
   procedure Add_From (Target : in out Set; Source, Filter : Set; If_Present : Boolean) is
      procedure Visit (Position : Cursor) is
         Item : Element_Type renames Item_At (Position).all;
      begin
         if Contains (Filter, Item) = If_Present then
            Insert (Target, Item);
         end if;
      end Visit;
   begin
      Source.Iterate (Visit'Access);
   end Add_From;

   --  Removes those elements of Target that are in Filter, or those that are not.
   procedure Remove_From (Target : in out Set; Filter : Set; If_Present : Boolean) is
      Position, Later : Cursor := Target.First;
   begin
      while Position /= No_Element loop
         Later := Next (Position);
         if Contains (Filter, Item_At (Position).all) = If_Present then
            Delete (Target, Position => Position);
         end if;
         Position := Later;
      end loop;
   end Remove_From;

   function "=" (Left, Right : Set) return Boolean is
      Other : constant Table := Table_Of (Common (Right));

      function Match (Of_Left, In_Turn : Node) return Boolean is
         Item     : Element_Type renames Item_At (Common (Left), Of_Left).all;
         Of_Right : constant Node := (if Other.Form = Hashed then Searching.Locate (Other, Item).Found else In_Turn);
      begin
         return Of_Right /= None and then Equal (Item, Item_At (Common (Right), Of_Right).all);
      end Match;
   begin
      return Correspond (Common (Left), Common (Right), Match'Access);
   end "=";

   function Equivalent_Sets (Left, Right : Set) return Boolean is
     (Left.Length = Right.Length and then Is_Subset (Left, Of_Set => Right));

   function To_Set (New_Item : Element_Type) return Set is
   begin
      return Result : Set := With_Room (1) do
         Insert (Result, New_Item);
      end return;
   end To_Set;

   overriding procedure Replace_Element (Container : in out Set; Position : Cursor; New_Item : Element_Type) is
      N     : constant Node := Node_Of (Common (Container), Position);
      T     : constant Table := Table_Of (Common (Container));
      Place : Searching.Outcome := Searching.Locate (T, New_Item);
   begin
      if Place.Found /= N then
         Check_Cursors (T.Head);
         if Place.Found /= None then
            raise Program_Error with "an equivalent element is in the set already";
         end if;
      end if;
      Put (Container, Position, New_Item);
      if Place.Found /= N then
         Place.Before := (if Place.Before = N or T.Form = Hashed then Next (T, N) else Place.Before);
         Detach (T, N);
         Attach (T, Place.Before, Hash => Place.Hash);
      end if;
   end Replace_Element;

   function Copy (Source : Set) return Set is (Copy (Source, Capacity => 0, Modulus => 0));
   function Copy (Source : Set; Capacity : Count_Type := 0) return Set is (Copy (Source, Capacity, Modulus => 0));

   function Copy (Source : Set; Capacity : Count_Type := 0; Modulus : Hash_Type := 0) return Set is
      Room : constant Count_Type := Capacity_Of_Copy (Common (Source), Capacity);
   begin
      return Result : Set := With_Room (Room, (if Modulus = 0 then Default_Modulus (Room) else Modulus)) do
         Result.Assign (Source);
      end return;
   end Copy;

   function Default_Modulus (Capacity : Count_Type) return Hash_Type is (Hash_Type'Max (1, Hash_Type (Capacity)));

   procedure Insert (Container : in out Set; New_Item : Element_Type; Position : out Cursor; Inserted : out Boolean) is
      Place : Searching.Outcome := Searching.Locate (Table_Of (Common (Container)), New_Item);
   begin
      Inserted := Place.Found = None;
      if Inserted then
         Make_Room (Common (Container));
         Place.Found := Spare (Table_Of (Common (Container)));
         Items.Put (Table_Of (Common (Container)).Items, Place.Found, New_Item);
         Attach (Table_Of (Common (Container)), Place.Before, Hash => Place.Hash);
      end if;
      Position := Cursor_At (Common (Container), Place.Found);
   end Insert;

   procedure Insert (Container : in out Set; New_Item : Element_Type) is
      Position : Cursor;
      Inserted : Boolean;
   begin
      Insert (Container, New_Item, Position, Inserted);
      if not Inserted then
         raise Constraint_Error with "the element is in the set already";
      end if;
   end Insert;

   procedure Include (Container : in out Set; New_Item : Element_Type) is
      Position : Cursor;
      Inserted : Boolean;
   begin
      Insert (Container, New_Item, Position, Inserted);
      if not Inserted then
         Put (Container, Position, New_Item);
      end if;
   end Include;

   procedure Replace (Container : in out Set; New_Item : Element_Type) is
   begin
      Put (Container, Required (Find (Container, New_Item)), New_Item);
   end Replace;

   procedure Exclude (Container : in out Set; Item : Element_Type) is
   begin
      Remove_If_Any (Common (Container), Find (Container, Item));
   end Exclude;

   procedure Delete (Container : in out Set; Item : Element_Type) is
   begin
      Check_Cursors (Table_Of (Common (Container)).Head);
      Remove_If_Any (Common (Container), Required (Find (Container, Item)));
   end Delete;

   procedure Delete (Container : in out Set; Position : in out Cursor) is
   begin
      Remove (Common (Container), Node_Of (Common (Container), Position));
      Position := No_Element;
   end Delete;

   procedure Delete_First (Container : in out Set) is
   begin
      Remove_If_Any (Common (Container), Container.First);
   end Delete_First;

   procedure Delete_Last (Container : in out Set) is
   begin
      Remove_If_Any (Common (Container), Container.Last);
   end Delete_Last;

   procedure Union (Target : in out Set; Source : Set) is
   begin
      Add_From (Target, Source, Filter => Target, If_Present => False);
   end Union;

   function Union (Left, Right : Set) return Set is
   begin
      return Result : Set := Copy (Left, Capacity => Left.Length + Right.Length, Modulus => 0) do
         Union (Result, Right);
      end return;
   end Union;

   procedure Intersection (Target : in out Set; Source : Set) is
   begin
      Remove_From (Target, Filter => Source, If_Present => False);
   end Intersection;

   function Intersection (Left, Right : Set) return Set is
   begin
      return Result : Set := With_Room (Count_Type'Min (Left.Length, Right.Length)) do
         Add_From (Result, Left, Filter => Right, If_Present => True);
      end return;
   end Intersection;

   procedure Difference (Target : in out Set; Source : Set) is
   begin
      Remove_From (Target, Filter => Source, If_Present => True);
   end Difference;

   function Difference (Left, Right : Set) return Set is
   begin
      return Result : Set := With_Room (Left.Length) do
         Add_From (Result, Left, Filter => Right, If_Present => False);
      end return;
   end Difference;

   procedure Symmetric_Difference (Target : in out Set; Source : Set) is
      Added : constant Set := Difference (Source, Target);
   begin
      Difference (Target, Source);
      Union (Target, Added);
   end Symmetric_Difference;

   function Symmetric_Difference (Left, Right : Set) return Set is
   begin
      return Result : Set := With_Room (Left.Length + Right.Length) do
         Add_From (Result, Left, Filter => Right, If_Present => False);
         Add_From (Result, Right, Filter => Left, If_Present => False);
      end return;
   end Symmetric_Difference;

   function Overlap (Left, Right : Set) return Boolean is (Common_Count (Left, Right) > 0);

   function Is_Subset (Subset : Set; Of_Set : Set) return Boolean is (Common_Count (Subset, Of_Set) = Subset.Length);

   function Find (Container : Set; Item : Element_Type) return Cursor is
     (Cursor_At (Common (Container), Searching.Locate (Table_Of (Common (Container)), Item).Found));

   function Floor (Container : Set; Item : Element_Type) return Cursor is
     (Cursor_At (Common (Container), Searching.Floor (Table_Of (Common (Container)), Item)));

   function Ceiling (Container : Set; Item : Element_Type) return Cursor is
     (Cursor_At (Common (Container), Searching.Ceiling (Table_Of (Common (Container)), Item)));

   function Contains (Container : Set; Item : Element_Type) return Boolean is (Find (Container, Item) /= No_Element);

   function "<" (Left, Right : Cursor) return Boolean is (Relation (Element (Left), Element (Right)));

   function "<" (Left : Cursor; Right : Element_Type) return Boolean is (Relation (Element (Left), Right));

   function "<" (Left : Element_Type; Right : Cursor) return Boolean is (Relation (Left, Element (Right)));

   function ">" (Left, Right : Cursor) return Boolean is (Relation (Element (Right), Element (Left)));

   function ">" (Left : Cursor; Right : Element_Type) return Boolean is (Relation (Right, Element (Left)));

   function ">" (Left : Element_Type; Right : Cursor) return Boolean is (Relation (Element (Right), Left));

   function Equivalent_Elements (Left, Right : Cursor) return Boolean is (Relation (Element (Left), Element (Right)));

   function Equivalent_Elements (Left : Cursor; Right : Element_Type) return Boolean is
     (Relation (Element (Left), Right));

   function Equivalent_Elements (Left : Element_Type; Right : Cursor) return Boolean is
     (Relation (Left, Element (Right)));

   function Iterate (Container : Set) return Set_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container)));

   function Iterate (Container : Set; Start : Cursor) return Set_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container), Node_Of (Common (Container), Start)));

   package body Any_Keys is
      function Key_At (T : Table; N : Node) return Key_Type is (Key_Of (Items.Get (T.Items, N).all));

      package By_Key is new Searches (Key_Type, Key_At, Key_Hash, Key_Relation);

      procedure Expel (Position : Cursor) with No_Return is
      begin
         Remove (Container_Of (Position).all, Raw_Node (Position));
         raise Program_Error with "the key of the element has changed";
      end Expel;

      overriding procedure Adjust (Object : in out Watch) is
      begin
         if Object.Position /= No_Element then
            Hold (Table_Of (Container_Of (Object.Position).all).Head, Locks => 1);
         end if;
      end Adjust;

      overriding procedure Finalize (Object : in out Watch) is
         Position : constant Cursor := Object.Position;
      begin
         Object.Position := No_Element;
         if Position /= No_Element then
            declare
               T : constant Table := Table_Of (Container_Of (Position).all);
            begin
               Release (T.Head, Locks => 1);
               if T.Head.Locked = 0 and then not By_Key.Are_Equivalent (T.Form, Object.Saved.Item.all, Key (Position))
               then
                  Expel (Position);
               end if;
            end;
         end if;
      end Finalize;

      function Key (Position : Cursor) return Key_Type is (Key_Of (Item_At (Position).all));

      function Find (Container : Set; Key : Key_Type) return Cursor is
        (Cursor_At (Common (Container), By_Key.Locate (Table_Of (Common (Container)), Key).Found));

      function Floor (Container : Set; Key : Key_Type) return Cursor is
        (Cursor_At (Common (Container), By_Key.Floor (Table_Of (Common (Container)), Key)));

      function Ceiling (Container : Set; Key : Key_Type) return Cursor is
        (Cursor_At (Common (Container), By_Key.Ceiling (Table_Of (Common (Container)), Key)));

      function Contains (Container : Set; Key : Key_Type) return Boolean is (Find (Container, Key) /= No_Element);

      function Element (Container : Set; Key : Key_Type) return Element_Type is (Element (Find (Container, Key)));

      procedure Replace (Container : in out Set; Key : Key_Type; New_Item : Element_Type) is
      begin
         Replace_Element (Container, Find (Container, Key), New_Item);
      end Replace;

      procedure Exclude (Container : in out Set; Key : Key_Type) is
      begin
         Remove_If_Any (Common (Container), Find (Container, Key));
      end Exclude;

      procedure Delete (Container : in out Set; Key : Key_Type) is
      begin
         Check_Cursors (Table_Of (Common (Container)).Head);
         Remove_If_Any (Common (Container), Required (Find (Container, Key)));
      end Delete;

      procedure Update_Element_Preserving_Key
        (Container : in out Set;
         Position  : Cursor;
         Process   : not null access procedure (Element : in out Element_Type)) is
         Old : constant Key_Type := Key (Position);
      begin
         Base.Update_Element (Common (Container), Position, Process);
         if not By_Key.Are_Equivalent (Table_Of (Common (Container)).Form, Old, Key (Position)) then
            Expel (Position);
         end if;
      end Update_Element_Preserving_Key;

      function Reference_Preserving_Key (Container : aliased in out Set; Position : Cursor) return Reference_Type is
         N     : constant Node := Node_Of (Common (Container), Position);
         Saved : Saved_Keys.Slot;
      begin
         Saved_Keys.Put (Saved'Address, 1, Key (Position));
         Hold (Table_Of (Common (Container)).Head, Locks => 1);
         return
           (Element => Item_At (Common (Container), N), Check => (Ada.Finalization.Controlled with Position, Saved));
      end Reference_Preserving_Key;

      function Reference_Preserving_Key (Container : aliased in out Set; Key : Key_Type) return Reference_Type is
        (Reference_Preserving_Key (Container, Position => Find (Container, Key)));

      function Constant_Reference (Container : aliased Set; Key : Key_Type) return Constant_Reference_Type is
        (Constant_Reference (Container, Position => Find (Container, Key)));
   end Any_Keys;
end Ada.Containers.Common_Sets;
