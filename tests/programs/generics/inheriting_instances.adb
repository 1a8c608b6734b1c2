--  Which operations a formal derived type, and a type derived from a formal type, have in an instance.

with Ada.Text_IO; use Ada.Text_IO;

procedure Inheriting_Instances is
   package Shapes is
      type Shape is tagged null record;
      function Name (S : Shape) return String is ("shape");

      type Square is new Shape with null record;
      overriding function Name (S : Square) return String is ("square");
      function Corners (S : Square) return Natural is (4);
      function Colour (S : Square) return String is ("none");

      type Metres is range 0 .. 100;
      function Unit (M : Metres) return String is ("m");
      type Feet is new Metres;
      overriding function Unit (F : Feet) return String is ("ft");
   end Shapes;
   use Shapes;

   generic
      type Parent is new Shape with private;
      type Length is new Metres;
   package Painted is
      type Figure is new Parent with null record;
      function Colour (F : Figure) return String is ("red");
      function Describe (P : Parent; L : Length) return String is (Name (P) & " " & Unit (L));
   end Painted;

   package Red is new Painted (Square, Feet);
   F : Red.Figure;

   generic
      type T (<>) is private;
      with function Name (X : T) return String is <>;
   procedure Print (X : T);

   procedure Print (X : T) is
   begin
      Put_Line (Name (X));
   end Print;

   procedure Print_Any is new Print (Shape'Class);
begin
   --  A tagged formal has the actual's operations, and an untagged one the ancestor's.
   Put_Line (Red.Describe (Square (F), 1));
   Put_Line (Red.Name (F) & Integer'Image (Red.Corners (F)));
   Put_Line (Colour (Square'Class (F)));
   Print_Any (F);
end Inheriting_Instances;
