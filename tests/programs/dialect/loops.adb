--  Iterator filters, the aspect Iterable, and 'Loop_Entry of an outer loop.

with Ada.Text_IO; use Ada.Text_IO;

procedure Loops is
   package Rings is
      type Ring is private
        with Iterable =>
          (First => Oldest, Next => Newer, Has_Element => Holds, Element => Item, Last => Newest, Previous => Older);

      function Make (Text : String) return Ring;
      function Oldest (From : Ring) return Natural is (1);
      function Newest (From : Ring) return Natural;
      function Newer (From : Ring; Position : Natural) return Natural is (Position + 1);
      function Older (From : Ring; Position : Natural) return Natural is (Position - 1);
      function Holds (From : Ring; Position : Natural) return Boolean is (Position in 1 .. Newest (From));
      function Item (From : Ring; Position : Natural) return Character;
   private
      type Ring is record
         Count : Natural;
         Data  : String (1 .. 8);
      end record;

      function Make (Text : String) return Ring is (Text'Length, Text & (Text'Length + 1 .. 8 => '?'));
      function Newest (From : Ring) return Natural is (From.Count);
      function Item (From : Ring; Position : Natural) return Character is (From.Data (Position));
   end Rings;

   Letters : constant Rings.Ring := Rings.Make ("ring");
   Message : constant String := "a,b,,c";
   Total   : Integer := 10;
begin
   for Letter of Letters loop
      Put (Letter);
   end loop;
   for Letter of reverse Letters when Letter /= 'i' loop
      Put (Letter);
   end loop;
   for Position in Letters loop
      Put (Position'Image);
   end loop;
   New_Line;
   pragma Assert (for all Letter of Letters => Letter /= '?');
   pragma Assert (for all I in Message'Range when I mod 2 = 0 and I < 6 => Message (I) = ',');

   for Mark of Message when Mark /= ',' loop
      Put (Mark);
   end loop;
   Put_Line (Integer'Image ([for I in 1 .. 9 when I mod 3 = 0 => I]'Reduce ("+", 0)));

   Rows : for Row in 0 .. 2 loop
      Columns : for Column in 1 .. 3 loop
         Total := Total + 1;
         pragma Loop_Invariant (Total = Total'Loop_Entry (Rows) + 3 * Row + Column);
         pragma Loop_Invariant (Total'Loop_Entry (Columns) = Total'Loop_Entry);
         if Column > 1 then
            pragma Assert (Total = Total'Loop_Entry + Column and Message'Loop_Entry (Rows) (1) = Message'Loop_Entry (1));
         end if;
      end loop Columns;
   end loop Rows;
end Loops;
