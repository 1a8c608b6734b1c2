--  Passing a variable checks its predicate, which an assignment to a component does not.

with Ada.Assertions;
with Ada.Text_IO; use Ada.Text_IO;

procedure Predicate_Of_Changed_Variable is
   type Span is record
      Low, High : Integer;
   end record
     with Dynamic_Predicate => Span.Low <= Span.High;

   procedure Show (Item : Span) is
   begin
      Put_Line (Item.Low'Image & Item.High'Image);
   end Show;

   Window : Span := (1, 2);
begin
   Show (Window);
   Window.Low := 3;
   Show (Window);
exception
   when Ada.Assertions.Assertion_Error => Put_Line ("refused");
end Predicate_Of_Changed_Variable;
