--  A generic search tree with a user-defined iterator that works in both directions.
with Ada.Iterator_Interfaces;
with Ada.Text_IO; use Ada.Text_IO;

procedure Tree_Iterator is
   generic
      type Element (<>) is private;
      with function "<" (Left, Right : Element) return Boolean is <>;
   package Sets is
      type Cursor is private;
      function Has_Element (Position : Cursor) return Boolean;
      package Iterators is new Ada.Iterator_Interfaces (Cursor, Has_Element);
      type Set is tagged limited private
        with Default_Iterator => Iterate, Iterator_Element => Element, Constant_Indexing => Item_At;
      procedure Insert (Into : in out Set; Item : Element);
      function Item_At (From : Set; Position : Cursor) return Element;
      function Iterate (Over : Set) return Iterators.Reversible_Iterator'Class;
   private
      type Side is (Low, High);
      type Node;
      type Cursor is access Node;
      type Children is array (Side) of Cursor;
      type Element_Access is access constant Element;
      type Node is record
         Item  : Element_Access;
         Below : Children;
      end record;
      type Set is tagged limited record
         Root : Cursor;
      end record;
   end Sets;

   package body Sets is
      function Has_Element (Position : Cursor) return Boolean is (Position /= null);
      function Item_At (From : Set; Position : Cursor) return Element is (Position.Item.all);

      procedure Insert (Into : in out Set; Item : Element) is
         procedure Descend (Link : in out Cursor) is
         begin
            if Link = null then
               Link := new Node'(Item => new Element'(Item), Below => <>);
            elsif Item /= Link.Item.all then
               Descend (Link.Below (if Item < Link.Item.all then Low else High));
            end if;
         end Descend;
      begin
         Descend (Into.Root);
      end Insert;

      function Beyond (Tree, Position : Cursor; Toward : Side) return Cursor is
         Away  : constant Side := Side'Val (1 - Side'Pos (Toward));
         Found : Cursor;
      begin
         if Tree = null then
            return null;
         elsif Position /= null
           and then not (if Toward = High then Position.Item.all < Tree.Item.all else Tree.Item.all < Position.Item.all)
         then
            return Beyond (Tree.Below (Toward), Position, Toward);
         end if;
         Found := Beyond (Tree.Below (Away), Position, Toward);
         return (if Found = null then Tree else Found);
      end Beyond;

      type Walker is new Iterators.Reversible_Iterator with record
         Root : Cursor;
      end record;
      overriding function First (Self : Walker) return Cursor is (Beyond (Self.Root, null, High));
      overriding function Last (Self : Walker) return Cursor is (Beyond (Self.Root, null, Low));
      overriding function Next (Self : Walker; From : Cursor) return Cursor is (Beyond (Self.Root, From, High));
      overriding function Previous (Self : Walker; From : Cursor) return Cursor is (Beyond (Self.Root, From, Low));

      function Iterate (Over : Set) return Iterators.Reversible_Iterator'Class is (Walker'(Root => Over.Root));
   end Sets;

   package Names is new Sets (String);
   package Numbers is new Sets (Integer, ">");
   Pins   : Names.Set;
   Powers : Numbers.Set;
begin
   for Exponent in 1 .. 12 loop
      Powers.Insert (3**Exponent mod 17);
      Pins.Insert ("P" & Character'Val (65 + Exponent mod 3) & Integer'Image (-(Exponent mod 2 + 1)));
   end loop;
   for Power of Powers loop
      Put (Integer'Image (Power));
   end loop;
   New_Line;
   for Pin of reverse Pins loop
      Put (Pin & ' ');
   end loop;
   for Position in Pins.Iterate loop
      Put (Pins (Position) (2));
   end loop;
   Put_Line (' ' & Boolean'Image (for all Power of Powers => Power in 1 .. 16));
end Tree_Iterator;
