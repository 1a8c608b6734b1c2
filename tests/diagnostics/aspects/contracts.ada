with Ada.Iterator_Interfaces;
procedure Contracts is
   package Shapes is
      type Shape is tagged null record;
      procedure Draw (S : Shape) is null;
      type Circle is new Shape with null record;
      overriding procedure Draw (C : Circle) is null with Pre'Class => False;  --  ERROR: E06514

      subtype Small is Integer with Dynamic_Predicate => Small in Tiny;  --  ERROR: E03514
      subtype Tiny is Small range 0 .. 1;
   end Shapes;

   package Lists is
      type Cursor is new Natural;
      function Has_Element (C : Cursor) return Boolean is (C > 0);
      package Iterators is new Ada.Iterator_Interfaces (Cursor, Has_Element);
      type List is tagged null record
      with Default_Iterator => Iterate, Iterator_Element => Float, Constant_Indexing => Element;  --  ERROR: E05512
      function Iterate (L : List) return Iterators.Forward_Iterator'Class with Import;
      function Element (L : List; C : Cursor) return Integer is (0);
   end Lists;

   Bits : constant := 8;
   package Late is
      type Level is range 0 .. 7 with Size => Bits;  --  ERROR: E13517
      Start : Level;
      Bits  : constant := 16;
      type Gear is range 0 .. 7 with Size => Gear'Size;  --  ERROR: E13516
      type Odd is range 0 .. 7 with Stream_Size => 12;  --  ERROR: E13527
   end Late;
begin
   pragma Loop_Variant (Increases => Bits);  --  ERROR: E05513
end Contracts;
