--  A value slides to the fixed lower bound of its subtype.
pragma Extensions_Allowed (On);
with Ada.Text_IO; use Ada.Text_IO;

procedure Fixed_Lower_Bounds is
   type Vector is array (Integer range 0 .. <>) of Integer;
   type Matrix is array (Natural range 1 .. <>, Character range <>) of Integer;
   subtype Text is String (1 .. <>);
   type Text_Link is access Text;
   type Small is range 0 .. 5;
   type Few is array (Small range 3 .. <>) of Character;
   type Any_Few is array (Small range <>) of Character;

   procedure Show (Item : Vector) is
   begin
      Put_Line (Integer'Image (Item'First) & Integer'Image (Item'Last) & Integer'Image (Item (0)));
   end Show;

   procedure Show_Text (Item : String) is
   begin
      Put_Line (Integer'Image (Item'First) & Integer'Image (Item'Last) & " " & Item);
   end Show_Text;

   procedure Mark (Item : in out Text) is
   begin
      Item (1) := '*';
   end Mark;

   function Tail (Item : String) return Text is (Item (Item'First + 2 .. Item'Last));
   function Middle (Item : String) return String is (Item (Item'First + 1 .. Item'Last - 1));

   Numbers : constant Vector := (10, 20, 30, 40);
   Named   : constant Vector := (5 => 1, 6 => 2);
   Grid    : constant Matrix := (7 .. 8 => ('a' .. 'c' => 0));
   Word    : String := "sliding";
   Part    : constant Text := Word (3 .. 5);
   Inner   : constant Text := Middle (Word);
   Link    : constant Text_Link := new String'(Word (4 .. 7));
   Start   : Integer := 2;
begin
   Show (Numbers);
   Show (Numbers (2 .. 3));
   Show (Numbers (1 .. 1) & Named);
   Show (Named);
   Put_Line (Integer'Image (Grid'First (1)) & Integer'Image (Grid'Last (1)) & Grid'First (2));
   Show_Text (Part);
   Show_Text (Inner);
   Show_Text (Link.all);
   Show_Text (Tail (Word));
   Show_Text (Text (Word (6 .. 5)));
   Mark (Word (4 .. 5));
   Show_Text (Word);
   Put_Line (Boolean'Image (Word in Text) & " " & Boolean'Image (Word (Start .. 3) in Text));

   for Attempt in 1 .. 3 loop
      begin
         case Attempt is
            when 1 =>
               declare
                  Late : Vector (Start .. 4) := (others => 0);
               begin
                  Show (Late);
               end;
            when 2 =>
               Show_Text (Text'(Word (Start .. 3)));
            when others =>
               Put_Line (Small'Image (Few (Any_Few'(0 .. Small (Start + 1) => 'a'))'Last));
         end case;
      exception
         when Constraint_Error =>
            Put_Line ("refused");
      end;
   end loop;
end Fixed_Lower_Bounds;
