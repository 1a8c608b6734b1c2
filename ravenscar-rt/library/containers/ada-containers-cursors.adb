package body Ada.Containers.Cursors is
   use Inside;

   package body Inside is
      function Table_Of (Container : Common) return Table is (Storage.Table_Of (Storage.Store (Container)));

      function Container_Of (Position : Cursor) return Common_Access is (Position.Container);

      function Raw_Node (Position : Cursor) return Node is (Position.Place);

      function Cursor_At (Container : Common; N : Node) return Cursor is
        (if N = None then No_Element else (Container'Unrestricted_Access, N));

      function Root_Of (Container : Common) return Cursor is (Container'Unrestricted_Access, None);

      function Is_Same (Left, Right : Common) return Boolean is (Table_Of (Left).Head = Table_Of (Right).Head);

      function Node_Of (Position : Cursor) return Node is
      begin
         if Position.Container = null then
            raise Constraint_Error with "the cursor has no element";
         elsif not Is_Attached (Table_Of (Position.Container.all), Position.Place) then
            raise Program_Error with "the cursor designates no element of its container";
         end if;
         return Position.Place;
      end Node_Of;

      function Node_Of (Container : Common; Position : Cursor) return Node is
         N : constant Node := Node_Of (Position);
      begin
         if not Is_Same (Position.Container.all, Container) then
            raise Program_Error with "the cursor is of another container";
         end if;
         return N;
      end Node_Of;

      function Node_Or_None (Container : Common; Position : Cursor) return Node is
        (if Position = No_Element then None else Node_Of (Container, Position));

      function Item_At (Container : Common; N : Node) return Items.Element_Access is
        (Items.Get (Table_Of (Container).Items, N));

      function Item_At (Position : Cursor) return Items.Element_Access is
         N : constant Node := Node_Of (Position);
      begin
         return Item_At (Position.Container.all, N);
      end Item_At;

      function Locking (Container : Common) return Guard is (Locking (Table_Of (Container).Head));

      procedure Make_Room (Container : in out Common; Count : Count_Type := 1) is
      begin
         Check_Cursors (Table_Of (Container).Head);
         Storage.Reserve (Storage.Store (Container), Length (Container) + Count);
      end Make_Room;

      procedure Remove (Container : in out Common; N : Node) is
         T : constant Table := Table_Of (Container);
      begin
         Check_Cursors (T.Head);
         while T.Form = Branching and then Last (T, N) /= None loop
            Remove (Container, Last (T, N));
         end loop;
         Detach (T, N);
         Keys.Reset (T.Keys, N);
         Items.Reset (T.Items, N);
      end Remove;

      procedure Remove_If_Any (Container : in out Common; Position : Cursor) is
      begin
         if Position /= No_Element then
            Remove (Container, Node_Of (Container, Position));
         end if;
      end Remove_If_Any;

      procedure Set_Default (T : Table) is
      begin
         Items.Reset (T.Items, Spare (T));
      end Set_Default;

      function Add
        (Container      : in out Common;
         Parent, Before : Node;
         Count          : Count_Type;
         Set            : not null access procedure (T : Table)) return Cursor is
         Added : constant Node := (if Count = 0 then Before else Spare (Table_Of (Container)));
      begin
         if Count > 0 then
            Make_Room (Container, Count);
         end if;
         for Turn in 1 .. Count loop
            Set (Table_Of (Container));
            Attach (Table_Of (Container), Before, Parent);
         end loop;
         return Cursor_At (Container, Added);
      end Add;

      function Iterator_For
        (Container : Common; Start, Within : Node := None; Is_Deep : Boolean := False) return Iterator is
        (Iterator'(Container'Unrestricted_Access, Start, Within, Is_Deep, Busy (Table_Of (Container).Head)));

      function Search
        (Container : Common;
         From      : Node;
         Step      : not null access function (T : Table; N : Node) return Node;
         Matches   : not null access function (Item : Element_Type) return Boolean) return Node is
         Lock : constant Guard := Locking (Container);
         N    : Node := From;
      begin
         while N /= None and then not Matches (Item_At (Container, N).all) loop
            N := Step (Table_Of (Container), N);
         end loop;
         return N;
      end Search;

      function Correspond
        (Left, Right : Common; Match : not null access function (Of_Left, Of_Right : Node) return Boolean)
          return Boolean is
         Locks : constant array (1 .. 2) of Guard := (Locking (Left), Locking (Right));
         One   : Node := First (Table_Of (Left));
         Other : Node := First (Table_Of (Right));
      begin
         if Length (Left) /= Length (Right) then
            return False;
         end if;
         while One /= None and then Match (One, Other) loop
            One := Successor (Table_Of (Left), One);
            Other := Successor (Table_Of (Right), Other);
         end loop;
         return One = None;
      end Correspond;

      function Capacity_Of_Copy (Source : Common; Capacity : Count_Type) return Count_Type is
        (if Capacity = 0 then Length (Source)
         elsif Capacity >= Length (Source) then Capacity
         else raise Capacity_Error with "the capacity is less than the length");
   end Inside;

   function Has_Element (Position : Cursor) return Boolean is
     (Position.Container /= null and then Is_Attached (Table_Of (Position.Container.all), Position.Place));

   function Length (Container : Common) return Count_Type is (Table_Of (Container).Head.Length);

   function Is_Empty (Container : Common) return Boolean is (Length (Container) = 0);

   function Capacity (Container : Common) return Count_Type is (Table_Of (Container).Capacity);

   procedure Reserve_Capacity (Container : in out Common; Capacity : Count_Type) is
   begin
      Storage.Reserve (Storage.Store (Container), Capacity);
   end Reserve_Capacity;

   procedure Clear (Container : in out Common) is
      T : constant Table := Table_Of (Container);
   begin
      Check_Cursors (T.Head);
      for N in 1 .. Count_Type'Max (T.Head.Used, T.Head.Length) loop
         Keys.Reset (T.Keys, N);
         Items.Reset (T.Items, N);
      end loop;
      T.Head.all := (others => <>);
   end Clear;

   function Element (Position : Cursor) return Element_Type is (Item_At (Position).all);

   procedure Replace_Element (Container : in out Common; Position : Cursor; New_Item : Element_Type) is
      N : constant Node := Node_Of (Container, Position);
   begin
      Check_Elements (Table_Of (Container).Head);
      Items.Put (Table_Of (Container).Items, N, New_Item);
   end Replace_Element;

   procedure Query_Element (Position : Cursor; Process : not null access procedure (Element : Element_Type)) is
      Item : constant Items.Element_Access := Item_At (Position);
      Lock : constant Guard := Locking (Position.Container.all);
   begin
      Process (Item.all);
   end Query_Element;

   procedure Update_Element
     (Container : in out Common;
      Position  : Cursor;
      Process   : not null access procedure (Element : in out Element_Type)) is
      N    : constant Node := Node_Of (Container, Position);
      Lock : constant Guard := Locking (Container);
   begin
      Items.Update (Table_Of (Container).Items, N, Process);
   end Update_Element;

   function Constant_Reference (Container : aliased Common; Position : Cursor) return Constant_Reference_Type is
     (Element => Item_At (Container, Node_Of (Container, Position)), Lock => Locking (Container));

   function Reference (Container : aliased in out Common; Position : Cursor) return Reference_Type is
     (Element => Item_At (Container, Node_Of (Container, Position)), Lock => Locking (Container));

   procedure Assign (Target : in out Common; Source : Common) is
      From : constant Table := Table_Of (Source);
      N    : Node := First (From);
   begin
      if Is_Same (Target, Source) then
         return;
      end if;
      Reserve_Capacity (Target, Length (Source));
      Clear (Target);
      declare
         To : constant Table := Table_Of (Target);
      begin
         while N /= None loop
            Keys.Put (To.Keys, Spare (To), Keys.Get (From.Keys, N).all);
            Items.Put (To.Items, Spare (To), Items.Get (From.Items, N).all);
            Attach_Last (To, Trait (From, N));
            N := Successor (From, N);
         end loop;
      end;
   end Assign;

   procedure Move (Target : in out Common; Source : in out Common) is
   begin
      if Is_Same (Target, Source) then
         return;
      end if;
      Check_Cursors (Table_Of (Target).Head);
      Check_Cursors (Table_Of (Source).Head);
      if not Storage.Exchanged (Storage.Store (Target), Storage.Store (Source)) then
         Assign (Target, Source);
      end if;
      Clear (Source);
   end Move;

   procedure Swap (Container : in out Common; I, J : Cursor) is
      One   : constant Node := Node_Of (Container, I);
      Other : constant Node := Node_Of (Container, J);
   begin
      Check_Elements (Table_Of (Container).Head);
      Items.Swap (Table_Of (Container).Items, One, Other);
   end Swap;

   function First (Container : Common) return Cursor is (Cursor_At (Container, First (Table_Of (Container))));

   function Last (Container : Common) return Cursor is (Cursor_At (Container, Last (Table_Of (Container))));

   function First_Element (Container : Common) return Element_Type is (Element (First (Container)));

   function Last_Element (Container : Common) return Element_Type is (Element (Last (Container)));

   function Next (Position : Cursor) return Cursor is
     (if not Has_Element (Position) then No_Element
      else Cursor_At (Position.Container.all, Next (Table_Of (Position.Container.all), Position.Place)));

   function Previous (Position : Cursor) return Cursor is
     (if not Has_Element (Position) then No_Element
      else Cursor_At (Position.Container.all, Previous (Table_Of (Position.Container.all), Position.Place)));

   procedure Next (Position : in out Cursor) is
   begin
      Position := Next (Position);
   end Next;

   procedure Previous (Position : in out Cursor) is
   begin
      Position := Previous (Position);
   end Previous;

   procedure Iterate (Container : Common; Process : not null access procedure (Position : Cursor)) is
      Holding : constant Guard := Busy (Table_Of (Container).Head);
      N       : Node := First (Table_Of (Container));
   begin
      while N /= None loop
         Process (Cursor_At (Container, N));
         N := Successor (Table_Of (Container), N);
      end loop;
   end Iterate;

   procedure Reverse_Iterate (Container : Common; Process : not null access procedure (Position : Cursor)) is
      Holding  : constant Guard := Busy (Table_Of (Container).Head);
      Position : Cursor := Last (Container);
   begin
      while Position /= No_Element loop
         Process (Position);
         Previous (Position);
      end loop;
   end Reverse_Iterate;

   overriding function First (Object : Iterator) return Cursor is
     (Cursor_At
        (Object.Container.all,
         (if Object.Start = None then First (Table_Of (Object.Container.all), Object.Within) else Object.Start)));

   overriding function Last (Object : Iterator) return Cursor is
     (Cursor_At
        (Object.Container.all,
         (if Object.Start = None then Last (Table_Of (Object.Container.all), Object.Within) else Object.Start)));

   overriding function Next (Object : Iterator; Position : Cursor) return Cursor is
      Container : Common renames Object.Container.all;
      N         : constant Node := Node_Or_None (Container, Position);
   begin
      if N = None or else not Object.Is_Deep then
         return Next (Position);
      end if;
      return Cursor_At (Container, Successor (Table_Of (Container), N, Object.Within));
   end Next;

   overriding function Previous (Object : Iterator; Position : Cursor) return Cursor is
     (Previous (Cursor_At (Object.Container.all, Node_Or_None (Object.Container.all, Position))));

   function Has_Traits (T : Table) return Boolean is (T.Form in Hashed | Branching);

   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : Common) is
      T : constant Table := Table_Of (Container);
      N : Node := First (T);
   begin
      Count_Type'Write (Stream, T.Head.Length);
      while N /= None loop
         Keys.Element'Output (Stream, Keys.Get (T.Keys, N).all);
         Element_Type'Output (Stream, Items.Get (T.Items, N).all);
         if Has_Traits (T) then
            Hash_Type'Write (Stream, Trait (T, N));
         end if;
         N := Successor (T, N);
      end loop;
   end Write;

   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Container : out Common) is
      Count : constant Count_Type := Count_Type'Input (Stream);
   begin
      Clear (Container);
      Reserve_Capacity (Container, Count);
      declare
         T : constant Table := Table_Of (Container);
      begin
         for Turn in 1 .. Count loop
            Keys.Put (T.Keys, Spare (T), Keys.Element'Input (Stream));
            Items.Put (T.Items, Spare (T), Element_Type'Input (Stream));
            Attach_Last (T, (if Has_Traits (T) then Hash_Type'Input (Stream) else 0));
         end loop;
      end;
   end Read;

   procedure Write (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Position : Cursor) is
   begin
      raise Program_Error with "a cursor cannot be streamed";
   end Write;

   procedure Read (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Position : out Cursor) is
   begin
      raise Program_Error with "a cursor cannot be streamed";
   end Read;
end Ada.Containers.Cursors;
