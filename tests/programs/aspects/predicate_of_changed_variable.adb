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

   type Link is record
      Weight : Natural;
      Next   : access Link;
   end record
     with Dynamic_Predicate => Link.Next = null or else Weight_Of (Link.Next.all) > 0;

   function Weight_Of (Item : Link) return Natural is (Item.Weight);

   Ring   : aliased Link := (1, null);
   Window : Span := (1, 2);
begin
   Ring.Next := Ring'Unchecked_Access;
   pragma Assert (Weight_Of (Ring) = 1);
   Show (Window);
   Window.Low := 3;
   Show (Window);
exception
   when Ada.Assertions.Assertion_Error => Put_Line ("refused");
end Predicate_Of_Changed_Variable;
