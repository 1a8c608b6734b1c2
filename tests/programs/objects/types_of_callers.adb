--  A type that a caller declares outlasts the masters of what it calls, however deeply it is nested
--  (RM 3.10.2, 4.8(10.1), 6.5(8)).
with Ada.Text_IO; use Ada.Text_IO;

procedure Types_Of_Callers is
   package Shapes is
      type Shape is tagged null record;
      function Sides (Item : Shape) return Natural is (0);
   end Shapes;
   use Shapes;

   type Lasting is access Shape'Class;

   procedure Keep_Briefly (Item : Shape'Class) is
      type Brief is access Shape'Class;
      function Copy (Source : Shape'Class) return Shape'Class is (Source);
      Kept : constant Brief := new Shape'Class'(Item);
   begin
      Put_Line ("kept" & Kept.Sides'Image & Copy (Item).Sides'Image);
      declare
         type Pentagon is new Shape with null record;
         Own : constant Shape'Class := Pentagon'(null record);
      begin
         begin
            Put_Line (Brief'(new Shape'Class'(Own)).Sides'Image);
         exception
            when Program_Error => Put_Line ("a type of an inner block is not allocated");
         end;
         Put_Line (Copy (Own).Sides'Image);
      exception
         when Program_Error => Put_Line ("a type of an inner block is not returned");
      end;
   end Keep_Briefly;

   procedure Keep_For_Good (Item : Shape'Class) is
   begin
      Put_Line (Lasting'(new Shape'Class'(Item)).Sides'Image);
   exception
      when Program_Error => Put_Line ("a caller's type does not outlast the main subprogram");
   end Keep_For_Good;

   procedure Outer is
      procedure Inner (Count : Natural) is
         type Polygon is new Shape with null record;
         overriding function Sides (Item : Polygon) return Natural is (Count);
      begin
         Keep_Briefly (Polygon'(null record));
         Keep_For_Good (Polygon'(null record));
      end Inner;
   begin
      Inner (3);
      Inner (4);
   end Outer;
begin
   Outer;
end Types_Of_Callers;
