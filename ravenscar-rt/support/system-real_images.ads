--  'Image, 'Width and 'Fore of real types (RM 3.5, 3.5.10). The digits are exact, and the last is rounded to nearest,
--  away from zero at a half. A floating-point value is a Long_Float; a fixed-point one is a two's complement
--  multiple of the small Num / Den.

with System.Big_Naturals; use System.Big_Naturals;
with System.Machine;      use System.Machine;

package System.Real_Images is
   pragma Preelaborate;

   function Float_Image (Value : Long_Float; Precision, Buffer : Word) return Word
     with Export, External_Name => "__ada_image_float";
   function Float_Width (First, Last : Long_Float; Precision : Word) return Word
     with Export, External_Name => "__ada_width_float";

   function Fixed_Image (Value, Num, Den : Long_Word; Aft, Buffer : Word) return Word
     with Export, External_Name => "__ada_image_fixed";
   function Fixed_Width (First, Last, Num, Den : Long_Word; Aft : Word) return Word
     with Export, External_Name => "__ada_width_fixed";
   function Fixed_Fore (First, Last, Num, Den : Long_Word) return Word
     with Export, External_Name => "__ada_fore_fixed";

   --  The magnitude is Num / Den. An infinity has a Den of 0, and a NaN a Num of 0 as well.
   type Exact_Real is record
      Negative : Boolean;
      Num, Den : Big;
   end record;

   procedure Set_Float (Item : out Exact_Real; Value : Long_Float);
   procedure Set_Fixed (Item : out Exact_Real; Value, Num, Den : Long_Word);

   --  Uses up Item to write a space or a minus sign, digits, a point and Aft digits, and gives the length. If Exp is
   --  not 0, one digit comes before the point, and "E" follows with a signed exponent of at least Exp characters.
   --  Buffer needs room for Aft + Exp + 312 characters; with an exponent, Aft + Exp + 8.
   function Format (Item : in out Exact_Real; Aft, Exp, Buffer : Word) return Word;

end System.Real_Images;
