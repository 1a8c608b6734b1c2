--  'Image and 'Width of integer types (RM 3.5). Signed values come as two's complement.

with System.Machine; use System.Machine;

package System.Integer_Images is
   pragma Preelaborate;

   function Signed_Image (Value, Buffer : Word) return Word with Export, External_Name => "__ada_image_i32";
   function Unsigned_Image (Value, Buffer : Word) return Word with Export, External_Name => "__ada_image_u32";

   function Long_Signed_Image (Value : Long_Word; Buffer : Word) return Word
     with Export, External_Name => "__ada_image_i64";
   function Long_Unsigned_Image (Value : Long_Word; Buffer : Word) return Word
     with Export, External_Name => "__ada_image_u64";

   function Signed_Width (First, Last : Long_Word) return Word with Export, External_Name => "__ada_width_i64";
   function Unsigned_Width (First, Last : Long_Word) return Word with Export, External_Name => "__ada_width_u64";

end System.Integer_Images;
