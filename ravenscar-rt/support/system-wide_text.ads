--  Text whose characters take 1, 2 or 4 bytes, so that one routine serves 'Image, 'Wide_Image and 'Wide_Wide_Image.

with System.Machine; use System.Machine;

package System.Wide_Text is
   pragma Preelaborate;

   function Load_Character (Location, Width : Word) return Word;
   procedure Store_Character (Location, Width, Code : Word);

   --  Makes Length characters of one byte into characters of Width bytes, in place.
   procedure Widen (Buffer, Length, Width : Word) with Export, External_Name => "__ada_widen";

   --  What is still to be read of a text.
   type Cursor is record
      Next, Limit, Width : Word;
   end record;

   End_Of_Text : constant Word := Word'Last;

   --  Starts to read a text, without its leading and trailing spaces.
   procedure Open (Source : out Cursor; Text, Length, Width : Word);

   function Peek (Source : Cursor) return Word;
   procedure Advance (Source : in out Cursor);

   --  Advances if the next character is Item, which is not a lower-case letter, in either case.
   function Skip (Source : in out Cursor; Item : Character) return Boolean;

   --  The value of the next character as a hexadecimal digit, or 16.
   function Peek_Digit (Source : Cursor) return Word;

   --  For the Latin, Greek and Cyrillic alphabets.
   function To_Upper (Code : Word) return Word;

end System.Wide_Text;
