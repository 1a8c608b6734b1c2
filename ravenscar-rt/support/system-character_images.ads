--  'Image, 'Value and 'Width of the three predefined character types and those derived from them (RM 3.5, 3.5.2).

with System.Machine; use System.Machine;

package System.Character_Images is
   pragma Preelaborate;

   function Image (Code, Buffer, Width : Word) return Word with Export, External_Name => "__ada_image_character";
   function Value (Text, Length, Width : Word) return Word with Export, External_Name => "__ada_value_character";
   function Longest_Image (First, Last, Width : Word) return Word
     with Export, External_Name => "__ada_width_character";

end System.Character_Images;
