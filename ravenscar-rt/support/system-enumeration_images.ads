--  'Image, 'Value and 'Width of enumeration types (RM 3.5). Table holds the image of each literal in UTF-8, with a
--  NUL after it. A character that does not fit in Width bytes stays in UTF-8.

with System.Machine; use System.Machine;

package System.Enumeration_Images is
   pragma Preelaborate;

   function Image (Position, Table, Buffer, Width : Word) return Word
     with Export, External_Name => "__ada_image_enumeration";

   function Value (Text, Length, Width, Table, Count : Word) return Word
     with Export, External_Name => "__ada_value_enumeration";

   function Longest_Image (First, Last, Table, Width : Word) return Word
     with Export, External_Name => "__ada_width_enumeration";

   --  The position of the literal that Text names, or Count.
   function Find (Text, Length, Width, Table, Count : Word) return Word;

end System.Enumeration_Images;
