with Ada.Containers.Searches;
with Ada.Containers.Tables; use Ada.Containers.Tables;
with Ada.Containers.Tampering; use Ada.Containers.Tampering;

package body Ada.Containers.Common_Maps is
   use Base.Inside;
   use type Cursor;
   subtype Common is Base.Common;

   function With_Room (Capacity : Count_Type; Modulus : Hash_Type := 0) return Map is
     (Storage.Empty (Capacity, Modulus) with null record);

   function Key_At (T : Table; N : Node) return Key_Type is (Keys.Get (T.Keys, N).all);

   package Searching is new Searches (Key_Type, Key_At, Hash, Relation);

   function Required (Container : Map; Key : Key_Type) return Cursor is
      Position : constant Cursor := Find (Container, Key);
   begin
      return (if Position = No_Element then raise Constraint_Error with "the key is not in the map" else Position);
   end Required;

   procedure Add
     (Container : in out Map;
      Key       : Key_Type;
      Set       : not null access procedure (T : Table);
      Position  : out Cursor;
      Inserted  : out Boolean) is
      Place : Searching.Outcome := Searching.Locate (Table_Of (Common (Container)), Key);
   begin
      Inserted := Place.Found = None;
      if Inserted then
         Make_Room (Common (Container));
         declare
            T : constant Table := Table_Of (Common (Container));
         begin
            Place.Found := Spare (T);
            Keys.Put (T.Keys, Place.Found, Key);
            Set (T);
            Attach (T, Place.Before, Hash => Place.Hash);
         end;
      end if;
      Position := Cursor_At (Common (Container), Place.Found);
   end Add;

   procedure Replace (Container : in out Map; Position : Cursor; Key : Key_Type; New_Item : Element_Type) is
   begin
      Replace_Element (Container, Position, New_Item);
      Keys.Put (Table_Of (Common (Container)).Keys, Raw_Node (Position), Key);
   end Replace;

   function "=" (Left, Right : Map) return Boolean is
      One   : constant Table := Table_Of (Common (Left));
      Other : constant Table := Table_Of (Common (Right));

      function Match (Of_Left, In_Turn : Node) return Boolean is
         Key      : Key_Type renames Keys.Get (One.Keys, Of_Left).all;
         Of_Right : constant Node := (if One.Form = Hashed then Searching.Locate (Other, Key).Found else In_Turn);
      begin
         return Of_Right /= None
           and then (One.Form = Hashed or else Searching.Are_Equivalent (Ordered, Key, Key_At (Other, Of_Right)))
           and then Equal (Item_At (Common (Left), Of_Left).all, Item_At (Common (Right), Of_Right).all);
      end Match;
   begin
      return Correspond (Common (Left), Common (Right), Match'Access);
   end "=";

   function Key (Position : Cursor) return Key_Type is
      N : constant Node := Node_Of (Position);
   begin
      return Key_At (Table_Of (Container_Of (Position).all), N);
   end Key;

   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Key : Key_Type; Element : Element_Type)) is
      procedure Visit (Element : Element_Type) is
      begin
         Process (Keys.Get (Table_Of (Container_Of (Position).all).Keys, Raw_Node (Position)).all, Element);
      end Visit;
   begin
      Base.Query_Element (Position, Visit'Access);
   end Query_Element;

   procedure Update_Element
     (Container : in out Map;
      Position  : Cursor;
      Process   : not null access procedure (Key : Key_Type; Element : in out Element_Type)) is
      procedure Visit (Element : in out Element_Type) is
      begin
         Process (Keys.Get (Table_Of (Common (Container)).Keys, Raw_Node (Position)).all, Element);
      end Visit;
   begin
      Base.Update_Element (Common (Container), Position, Visit'Access);
   end Update_Element;

   function Constant_Reference (Container : aliased Map; Key : Key_Type) return Constant_Reference_Type is
     (Constant_Reference (Container, Position => Required (Container, Key)));

   function Reference (Container : aliased in out Map; Key : Key_Type) return Reference_Type is
     (Reference (Container, Position => Required (Container, Key)));

   function Copy (Source : Map) return Map is (Copy (Source, Capacity => 0, Modulus => 0));
   function Copy (Source : Map; Capacity : Count_Type := 0) return Map is (Copy (Source, Capacity, Modulus => 0));

   function Copy (Source : Map; Capacity : Count_Type := 0; Modulus : Hash_Type := 0) return Map is
      Room : constant Count_Type := Capacity_Of_Copy (Common (Source), Capacity);
   begin
      return Result : Map := With_Room (Room, (if Modulus = 0 then Default_Modulus (Room) else Modulus)) do
         Result.Assign (Source);
      end return;
   end Copy;

   function Default_Modulus (Capacity : Count_Type) return Hash_Type is (Hash_Type'Max (1, Hash_Type (Capacity)));

   procedure Insert
     (Container : in out Map; Key : Key_Type; New_Item : Element_Type; Position : out Cursor; Inserted : out Boolean) is
      procedure Set (T : Table) is
      begin
         Items.Put (T.Items, Spare (T), New_Item);
      end Set;
   begin
      Add (Container, Key, Set'Access, Position, Inserted);
   end Insert;

   procedure Insert (Container : in out Map; Key : Key_Type; Position : out Cursor; Inserted : out Boolean) is
   begin
      Add (Container, Key, Set_Default'Access, Position, Inserted);
   end Insert;

   procedure Insert (Container : in out Map; Key : Key_Type; New_Item : Element_Type) is
      Position : Cursor;
      Inserted : Boolean;
   begin
      Insert (Container, Key, New_Item, Position, Inserted);
      if not Inserted then
         raise Constraint_Error with "the key is in the map already";
      end if;
   end Insert;

   procedure Include (Container : in out Map; Key : Key_Type; New_Item : Element_Type) is
      Position : Cursor;
      Inserted : Boolean;
   begin
      Insert (Container, Key, New_Item, Position, Inserted);
      if not Inserted then
         Replace (Container, Position, Key, New_Item);
      end if;
   end Include;

   procedure Replace (Container : in out Map; Key : Key_Type; New_Item : Element_Type) is
   begin
      Replace (Container, Required (Container, Key), Key, New_Item);
   end Replace;

   procedure Exclude (Container : in out Map; Key : Key_Type) is
   begin
      Remove_If_Any (Common (Container), Find (Container, Key));
   end Exclude;

   procedure Delete (Container : in out Map; Key : Key_Type) is
   begin
      Check_Cursors (Table_Of (Common (Container)).Head);
      Remove_If_Any (Common (Container), Required (Container, Key));
   end Delete;

   procedure Delete (Container : in out Map; Position : in out Cursor) is
   begin
      Remove (Common (Container), Node_Of (Common (Container), Position));
      Position := No_Element;
   end Delete;

   procedure Delete_First (Container : in out Map) is
   begin
      Remove_If_Any (Common (Container), Container.First);
   end Delete_First;

   procedure Delete_Last (Container : in out Map) is
   begin
      Remove_If_Any (Common (Container), Container.Last);
   end Delete_Last;

   function First_Key (Container : Map) return Key_Type is (Key (Container.First));

   function Last_Key (Container : Map) return Key_Type is (Key (Container.Last));

   function Find (Container : Map; Key : Key_Type) return Cursor is
     (Cursor_At (Common (Container), Searching.Locate (Table_Of (Common (Container)), Key).Found));

   function Element (Container : Map; Key : Key_Type) return Element_Type is (Element (Required (Container, Key)));

   function Floor (Container : Map; Key : Key_Type) return Cursor is
     (Cursor_At (Common (Container), Searching.Floor (Table_Of (Common (Container)), Key)));

   function Ceiling (Container : Map; Key : Key_Type) return Cursor is
     (Cursor_At (Common (Container), Searching.Ceiling (Table_Of (Common (Container)), Key)));

   function Contains (Container : Map; Key : Key_Type) return Boolean is (Find (Container, Key) /= No_Element);

   function "<" (Left, Right : Cursor) return Boolean is (Relation (Key (Left), Key (Right)));

   function "<" (Left : Cursor; Right : Key_Type) return Boolean is (Relation (Key (Left), Right));

   function "<" (Left : Key_Type; Right : Cursor) return Boolean is (Relation (Left, Key (Right)));

   function ">" (Left, Right : Cursor) return Boolean is (Relation (Key (Right), Key (Left)));

   function ">" (Left : Cursor; Right : Key_Type) return Boolean is (Relation (Right, Key (Left)));

   function ">" (Left : Key_Type; Right : Cursor) return Boolean is (Relation (Key (Right), Left));

   function Equivalent_Keys (Left, Right : Cursor) return Boolean is (Relation (Key (Left), Key (Right)));

   function Equivalent_Keys (Left : Cursor; Right : Key_Type) return Boolean is (Relation (Key (Left), Right));

   function Equivalent_Keys (Left : Key_Type; Right : Cursor) return Boolean is (Relation (Left, Key (Right)));

   function Iterate (Container : Map) return Map_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container)));

   function Iterate (Container : Map; Start : Cursor) return Map_Iterator_Interfaces.Reversible_Iterator'Class is
     (Iterator_For (Common (Container), Node_Of (Common (Container), Start)));
end Ada.Containers.Common_Maps;
