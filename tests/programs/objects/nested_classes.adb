--  Interfaces, class-wide values, and extensions that are declared in a recursive subprogram.

with Ada.Tags; use Ada.Tags;
with Ada.Text_IO; use Ada.Text_IO;

procedure Nested_Classes is
   package Shapes is
      type Named is interface;
      function Name (X : Named) return String is abstract;

      type Shape is tagged record
         Scale : Integer := 1;
      end record;
      function Area (X : Shape) return Integer is (0);

      type Box (Sides : Positive) is new Shape and Named with record
         Label : String (1 .. Sides) := (others => '#');
      end record;
      overriding function Area (X : Box) return Integer is (X.Scale * X.Sides);
      overriding function Name (X : Box) return String is (X.Label);
   end Shapes;
   use Shapes;

   procedure Describe (X : Shape'Class) is
      Copy : Shape'Class := X;
   begin
      Copy.Scale := 10;
      Put (Integer'Image (Copy.Area) & ' ' & Boolean'Image (Copy = X));
      Copy := X;
      Put (' ' & Boolean'Image (Copy = X));
      if X in Named'Class then
         Put (' ' & Named'Class (X).Name);
      end if;
      New_Line;
   end Describe;

   procedure Nest (Depth : Integer; Outer : Shape'Class) is
      package Local is
         type Deep is new Box (2) with null record;
         overriding function Area (X : Deep) return Integer is (100 * Depth);
      end Local;
      Own : Local.Deep;
   begin
      Describe (Outer);
      if Depth < 3 then
         Nest (Depth + 1, Own);
      end if;
   end Nest;

   Small : Shape'Class := Shape'(Scale => 2);
begin
   Nest (1, Box'(Shape'(Scale => 3) with Sides => 4, Label => "cube"));
   Put_Line (Expanded_Name (Box'Tag) & " from " & Expanded_Name (Parent_Tag (Box'Tag)));
   Put_Line (Expanded_Name (Interface_Ancestor_Tags (Box'Tag) (1)));
   Small := Shape'Class (Box'(Shape with Sides => 1, Label => "x"));
exception
   when Constraint_Error =>
      Put_Line ("tags differ");
end Nested_Classes;
