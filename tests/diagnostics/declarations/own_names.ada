package Shapes is
   type Shape is range 1 .. 3;
end Shapes;

limited with Shapes;
package Previews is
   package Outline renames Shapes;
end Previews;

with Previews;
procedure Own_Names is
   package Sketch renames Previews.Outline;  --  ERROR: E08117

   package Inner is
      package Previews renames Previews;  --  ERROR: E08104
   end Inner;

   type Size is range 1 .. 9;
   generic
      Size : Size;  --  ERROR: E08104
   package Sized is
   end Sized;

   Reset : Boolean;
   procedure Reset;  --  ERROR: E08101
   procedure Reset is null;

   function Outer return Integer is
      function Nested return Integer with Post => Outer'Result > 0;  --  ERROR: E06309
      function Nested return Integer is (1);
   begin
      return Nested;
   end Outer;
begin
   for Step in 1 .. 3 loop
      <<Step>>  --  ERROR: E05330
      pragma Assert (Message => "in order", Check => True);  --  ERROR: E02510
   end loop;
end Own_Names;
