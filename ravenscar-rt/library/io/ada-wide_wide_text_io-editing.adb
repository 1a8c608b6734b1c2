with Ada.Unchecked_Conversion;
with System.Pictures.Edit;
with System.Text_Files.Output;

package body Ada.Wide_Wide_Text_IO.Editing is

   package Pictures renames System.Pictures;
   function Edit is new Pictures.Edit (Wide_Wide_Character, Wide_Wide_String);

   function Valid (Pic_String : String; Blank_When_Zero : Boolean := False) return Boolean is
     (Pictures.Parse (Pic_String, Blank_When_Zero).Length > 0);

   function To_Picture (Pic_String : String; Blank_When_Zero : Boolean := False) return Picture is
   begin
      return Result : constant Picture := (Contents => Pictures.Parse (Pic_String, Blank_When_Zero)) do
         if Result.Contents.Length = 0 then
            raise Picture_Error;
         end if;
      end return;
   end To_Picture;

   function Pic_String (Pic : Picture) return String is (Pic.Contents.Text (1 .. Pic.Contents.Length));
   function Blank_When_Zero (Pic : Picture) return Boolean is (Pic.Contents.Blank_When_Zero);

   package body Decimal_Output is
      function Multiple is new Ada.Unchecked_Conversion (Num'Base, Long_Long_Integer);

      function Length (Pic : Picture; Currency : Wide_Wide_String := Default_Currency) return Natural is
        (Pictures.Output_Length (Pic.Contents, Currency'Length));

      function Valid (Item : Num; Pic : Picture; Currency : Wide_Wide_String := Default_Currency) return Boolean is
      begin
         return Image (Item, Pic, Currency)'Length >= 0;
      exception
         when Layout_Error =>
            return False;
      end Valid;

      function Image
        (Item       : Num;
         Pic        : Picture;
         Currency   : Wide_Wide_String := Default_Currency;
         Fill       : Wide_Wide_Character := Default_Fill;
         Separator  : Wide_Wide_Character := Default_Separator;
         Radix_Mark : Wide_Wide_Character := Default_Radix_Mark) return Wide_Wide_String
      is (Edit (Multiple (Item), Num'Scale, Pic.Contents, Currency, Fill, Separator, Radix_Mark));

      procedure Put
        (File       : File_Type;
         Item       : Num;
         Pic        : Picture;
         Currency   : Wide_Wide_String := Default_Currency;
         Fill       : Wide_Wide_Character := Default_Fill;
         Separator  : Wide_Wide_Character := Default_Separator;
         Radix_Mark : Wide_Wide_Character := Default_Radix_Mark)
      is
         Text : constant Wide_Wide_String := Image (Item, Pic, Currency, Fill, Separator, Radix_Mark);
      begin
         System.Text_Files.Output.Make_Room (Handle_Of (File), Text'Length);
         Put (File, Text);
      end Put;

      procedure Put
        (Item       : Num;
         Pic        : Picture;
         Currency   : Wide_Wide_String := Default_Currency;
         Fill       : Wide_Wide_Character := Default_Fill;
         Separator  : Wide_Wide_Character := Default_Separator;
         Radix_Mark : Wide_Wide_Character := Default_Radix_Mark)
      is
      begin
         Put (Current_Output, Item, Pic, Currency, Fill, Separator, Radix_Mark);
      end Put;

      procedure Put
        (To         : out Wide_Wide_String;
         Item       : Num;
         Pic        : Picture;
         Currency   : Wide_Wide_String := Default_Currency;
         Fill       : Wide_Wide_Character := Default_Fill;
         Separator  : Wide_Wide_Character := Default_Separator;
         Radix_Mark : Wide_Wide_Character := Default_Radix_Mark)
      is
         Text : constant Wide_Wide_String := Image (Item, Pic, Currency, Fill, Separator, Radix_Mark);
      begin
         if Text'Length > To'Length then
            raise Layout_Error with "the string is too short";
         end if;
         To := Wide_Wide_String'(1 .. To'Length - Text'Length => ' ') & Text;
      end Put;
   end Decimal_Output;

end Ada.Wide_Wide_Text_IO.Editing;
