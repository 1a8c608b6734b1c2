--  Numbers as Get reads them and Put writes them (RM A.10.8, A.10.9), for every numeric type and width of text.

with System.Machine;
use System.Machine;
with System.Text_Files.Scanning;
use System.Text_Files.Scanning;

package System.Text_Files.Numbers is
   pragma Preelaborate;

   --  A fixed-point value is a multiple of Numerator / Denominator.
   type Small is record
      Numerator, Denominator : Long_Word;
   end record;

   --  These read the whole of a field. They raise Data_Error for a value outside First .. Last.
   function Get_Signed (From : in out Source; First, Last : Long_Long_Integer) return Long_Long_Integer;
   function Get_Unsigned (From : in out Source; First, Last : Long_Word) return Long_Word;
   function Get_Float (From : in out Source; First, Last : Long_Float; Is_Single : Boolean) return Long_Float;
   function Get_Fixed (From : in out Source; First, Last : Long_Long_Integer; Unit : Small) return Long_Long_Integer;

   --  As Get_Float, but more may follow in the field.
   function Scan_Float (From : in out Source; First, Last : Long_Float; Is_Single : Boolean) return Long_Float;

   function Signed_Image (Value : Long_Long_Integer; Base : Positive) return Short_Numeral;
   function Unsigned_Image (Value : Long_Word; Base : Positive) return Short_Numeral;
   function Float_Image (Value : Long_Float; Aft, Exp : Natural) return Long_Numeral;
   function Fixed_Image (Value : Long_Long_Integer; Unit : Small; Aft, Exp : Natural) return Long_Numeral;

   --  The characters that Item takes when at least Fore come before its point, if it has one.
   function Field_Width (Item : Numeral; Fore : Natural) return Natural;

   procedure Put (File : Handle; Item : Numeral; Fore : Natural);

end System.Text_Files.Numbers;
