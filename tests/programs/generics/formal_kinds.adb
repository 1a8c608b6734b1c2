--  What each kind of formal stands for in an instance.

with Ada.Text_IO; use Ada.Text_IO;

procedure Formal_Kinds is
   Limit : Integer := 3;

   --  Each instance elaborates its own subtypes and objects.
   generic
      Start : Integer := Limit;
   package Counters is
      subtype Count is Integer range 0 .. Limit;
      Value : Integer := Start;
   end Counters;

   package First is new Counters;

   --  The constraints of a formal variable and of a formal subprogram are the actual's.
   generic
      Target : in out Natural;
      with function Next return Positive;
   procedure Store;

   procedure Store is
   begin
      Target := Next;
   end Store;

   Small : Integer range -5 .. 5 := 0;
   Feed  : Integer := -2;
   function Fed return Integer is (Feed);
   procedure Store_Small is new Store (Small, Fed);

   generic
      type Item is private;
      type Index is (<>);
      type List is array (Index range <>) of Item;
      Zero : Item;
      with function "+" (Left, Right : Item) return Item is <>;
      with procedure Trace (At_Index : Index) is null;
   function Fold (L : List) return Item;

   function Fold (L : List) return Item is
      Sum : Item := Zero;
   begin
      for I in L'Range loop
         Trace (I);
         Sum := Sum + L (I);
      end loop;
      return Sum;
   end Fold;

   type Numbers is array (Character range <>) of Integer;
   procedure Show (C : Character) is
   begin
      Put (C);
   end Show;
   function Sum is new Fold (Integer, Character, Numbers, 0);
   function Product is new Fold (Integer, Character, Numbers, 1, "*", Show);
   function Largest is new Fold (Integer, Character, Numbers, Integer'First, Integer'Max);

   generic
      type Buffer (Size : Natural) is private;
   function Size_Of (B : Buffer) return Natural;

   function Size_Of (B : Buffer) return Natural is (B.Size);

   type Text (Length : Natural) is record
      Letters : String (1 .. Length);
   end record;
   function Length_Of is new Size_Of (Text);
begin
   Limit := 9;
   declare
      package Second is new Counters;
   begin
      Put_Line (Integer'Image (First.Count'Last) & Integer'Image (Second.Count'Last) & Integer'Image (Second.Value));
   end;

   Store_Small;
   Put_Line (Integer'Image (Small));
   Feed := 6;
   begin
      Store_Small;
   exception
      when Constraint_Error =>
         Put_Line ("6 does not fit");
   end;

   Put_Line (Integer'Image (Sum (('a' => 2, 'b' => 3, 'c' => 4))));
   Put_Line (Integer'Image (Product (('x' => 2, 'y' => 3, 'z' => 4))));
   Put_Line (Integer'Image (Largest (('a' => 2, 'b' => 7, 'c' => 4))));
   Put_Line (Integer'Image (Length_Of ((3, "abc"))));
end Formal_Kinds;
