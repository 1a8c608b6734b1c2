--  The string packages where their bounds, sharing and encodings matter.

with Ada.Strings;
use Ada.Strings;
with Ada.Strings.Bounded;
with Ada.Strings.Fixed;
with Ada.Strings.Maps.Constants;
with Ada.Strings.Unbounded;
use Ada.Strings.Unbounded;
with Ada.Strings.UTF_Encoding.Wide_Wide_Strings;
with Ada.Strings.Wide_Maps;
with Ada.Text_IO;
use Ada.Text_IO;
with Ada.Wide_Characters.Handling;

procedure String_Edges is
   package Short is new Bounded.Generic_Bounded_Length (5);
   package UTF renames UTF_Encoding.Wide_Wide_Strings;
   use type Wide_Maps.Wide_Character_Set;

   At_End        : constant String (Positive'Last - 4 .. Positive'Last) := " ab  ";
   Target        : String (1 .. 6);
   First, Second : Unbounded_String;
   Codes         : constant Wide_Wide_String :=
     'A' & Wide_Wide_Character'Val (16#3A9#) & Wide_Wide_Character'Val (16#1_F600#);
   Gaps          : constant Wide_Maps.Wide_Character_Set := not Wide_Maps.To_Set ("cabx");
begin
   Put_Line
     ("[" & Fixed.Trim (At_End, Both) & "][" & Fixed.Tail (At_End, 3) & "][" & Fixed.Head (At_End, 7, '*') & "]");
   Put_Line
     (Natural'Image (Fixed.Count ("aaaaa", "aa"))
      & Natural'Image (Fixed.Index ("abABab", "AB", Backward, Maps.Constants.Upper_Case_Map)));
   Fixed.Move ("abc", Target, Justify => Center, Pad => '.');
   Put_Line (Target);
   Put_Line (Short.To_String (Short.Replicate (1_000_000_000, "abc", Left)));
   Put_Line (Short.To_String (Short.Insert (Short.To_Bounded_String ("1234"), 2, "xyz", Left)));

   First := To_Unbounded_String ("ab");
   Second := First;
   Append (First, First);
   Replace_Element (Second, 1, 'z');
   Insert (First, 3, To_String (Second));
   Put_Line (To_String (First) & ' ' & To_String (Second));

   for Span of Wide_Maps.To_Ranges (Gaps - Wide_Maps.To_Set ('e')) loop
      Put (Integer'Image (Wide_Character'Pos (Span.Low)) & Integer'Image (Wide_Character'Pos (Span.High)));
   end loop;
   New_Line;
   for Byte of String'(UTF.Encode (Codes, UTF_Encoding.UTF_16LE) & UTF.Encode (Codes)) loop
      Put (Integer'Image (Character'Pos (Byte)));
   end loop;
   New_Line;
   pragma Assert (UTF.Decode (UTF.Encode (Codes, UTF_Encoding.UTF_8, Output_BOM => True)) = Codes);
   Put_Line (Integer'Image (Wide_Character'Pos (Ada.Wide_Characters.Handling.To_Lower (Wide_Character'Val (16#3A9#)))));
end String_Edges;
