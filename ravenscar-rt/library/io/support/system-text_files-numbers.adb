with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with Ada.Unchecked_Conversion;
with System.Numeric_Literals;
with System.Real_Images;
use System.Real_Images;
with System.Real_Values;
use System.Real_Values;
with System.Text_Files.Output;

package body System.Text_Files.Numbers is

   function To_Signed is new Ada.Unchecked_Conversion (Long_Word, Long_Long_Integer);

   generic
      type Number is private;
      Form : Syntax;
      with function Value (Text, Length, Width : Word) return Number;
      with function "<=" (Left, Right : Number) return Boolean is <>;
   function Read (From : in out Source; First, Last : Number; Is_Whole : Boolean := True) return Number;

   function Read (From : in out Source; First, Last : Number; Is_Whole : Boolean := True) return Number is
      Item   : Long_Numeral;
      Result : Number;
   begin
      Scan_Number (From, Form, Item);
      if Is_Whole then
         Finish (From);
      end if;
      Result := Value (To_Word (Item.Text'Address), Word (Item.Length), 1);
      if not (First <= Result and Result <= Last) then
         raise Data_Error with "the number is out of range";
      end if;
      return Result;
   exception
      when Constraint_Error =>
         raise Data_Error with "a number was expected";
   end Read;

   function Get_Signed (From : in out Source; First, Last : Long_Long_Integer) return Long_Long_Integer is
      function Value (Text, Length, Width : Word) return Long_Long_Integer is
        (To_Signed (Numeric_Literals.Signed_Value (Text, Length, Width)));
      function Get is new Read (Long_Long_Integer, Signed, Value);
   begin
      return Get (From, First, Last);
   end Get_Signed;

   function Get_Unsigned (From : in out Source; First, Last : Long_Word) return Long_Word is
      function Get is new Read (Long_Word, Unsigned, Numeric_Literals.Unsigned_Value);
   begin
      return Get (From, First, Last);
   end Get_Unsigned;

   function Read_Float (From : in out Source; First, Last : Long_Float; Is_Single, Is_Whole : Boolean) return Long_Float
   is
      function Value (Text, Length, Width : Word) return Long_Float is
        (if Is_Single then Long_Float (Single_Value (Text, Length, Width)) else Double_Value (Text, Length, Width));
      function Get is new Read (Long_Float, Fractional, Value);
   begin
      return Get (From, First, Last, Is_Whole);
   end Read_Float;

   function Get_Float (From : in out Source; First, Last : Long_Float; Is_Single : Boolean) return Long_Float is
     (Read_Float (From, First, Last, Is_Single, Is_Whole => True));
   function Scan_Float (From : in out Source; First, Last : Long_Float; Is_Single : Boolean) return Long_Float is
     (Read_Float (From, First, Last, Is_Single, Is_Whole => False));

   function Get_Fixed (From : in out Source; First, Last : Long_Long_Integer; Unit : Small) return Long_Long_Integer is
      function Value (Text, Length, Width : Word) return Long_Long_Integer is
        (To_Signed (Fixed_Value (Text, Length, Width, Unit.Numerator, Unit.Denominator)));
      function Get is new Read (Long_Long_Integer, Fractional, Value);
   begin
      return Get (From, First, Last);
   end Get_Fixed;

   --  Divides Value, in steps that each divide a word, and gives the remainder.
   function Divide (Value : in out Long_Word; Base : Word) return Word is
      Middle : constant Word := High (Value) mod Base * 2**16 + Low (Value) / 2**16;
      Bottom : constant Word := Middle mod Base * 2**16 + Low (Value) mod 2**16;
   begin
      Value := Join (High (Value) / Base, Middle / Base * 2**16 + Bottom / Base);
      return Bottom mod Base;
   end Divide;

   function Image (Magnitude : Long_Word; Negative : Boolean; Base : Positive) return Short_Numeral is
      Figures : constant String := "0123456789ABCDEF";
      Result  : Short_Numeral;
      First   : Positive := Result.Capacity + 1;

      procedure Prepend (Item : Character) is
      begin
         First := First - 1;
         Result.Text (First) := Item;
      end Prepend;

      procedure Prepend (Value : Long_Word; Radix : Word) is
         Rest : Long_Word := Value;
      begin
         loop
            Prepend (Figures (Natural (Divide (Rest, Radix)) + 1));
            exit when Rest = 0;
         end loop;
      end Prepend;
   begin
      if Base = 10 then
         Prepend (Magnitude, 10);
      else
         Prepend ('#');
         Prepend (Magnitude, Word (Base));
         Prepend ('#');
         Prepend (Long_Word (Base), 10);
      end if;
      if Negative then
         Prepend ('-');
      end if;
      Result.Length := Result.Capacity - First + 1;
      Result.Text (1 .. Result.Length) := Result.Text (First .. Result.Capacity);
      return Result;
   end Image;

   function Signed_Image (Value : Long_Long_Integer; Base : Positive) return Short_Numeral is
     (Image (Magnitude (Long_Word'Mod (Value)), Value < 0, Base));
   function Unsigned_Image (Value : Long_Word; Base : Positive) return Short_Numeral is (Image (Value, False, Base));

   function Image (Value : in out Exact_Real; Aft, Exp : Natural) return Long_Numeral is
   begin
      return Result : Long_Numeral do
         Result.Length := Natural (Format (Value, Word'Max (Word (Aft), 1), Word (Exp), To_Word (Result.Text'Address)));
         if Result.Text (1) = ' ' then
            Result.Length := Result.Length - 1;
            Result.Text (1 .. Result.Length) := Result.Text (2 .. Result.Length + 1);
         end if;
      end return;
   end Image;

   function Float_Image (Value : Long_Float; Aft, Exp : Natural) return Long_Numeral is
      Exact : Exact_Real;
   begin
      Set_Float (Exact, Value);
      return Image (Exact, Aft, Exp);
   end Float_Image;

   function Fixed_Image (Value : Long_Long_Integer; Unit : Small; Aft, Exp : Natural) return Long_Numeral is
      Exact : Exact_Real;
   begin
      Set_Fixed (Exact, Long_Word'Mod (Value), Unit.Numerator, Unit.Denominator);
      return Image (Exact, Aft, Exp);
   end Fixed_Image;

   function Field_Width (Item : Numeral; Fore : Natural) return Natural is
      Before : Natural := 0;
   begin
      while Before < Item.Length and then Item.Text (Before + 1) /= '.' loop
         Before := Before + 1;
      end loop;
      return Item.Length + Integer'Max (Fore - Before, 0);
   end Field_Width;

   procedure Put (File : Handle; Item : Numeral; Fore : Natural) is
   begin
      Output.Put_Field (File, Item.Text (1 .. Item.Length), Field_Width (Item, Fore));
   end Put;

end System.Text_Files.Numbers;
