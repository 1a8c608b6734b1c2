--  RM F.3.4

private with System.Pictures;

package Ada.Wide_Text_IO.Editing is

   type Picture is private;

   function Valid (Pic_String : String; Blank_When_Zero : Boolean := False) return Boolean;

   function To_Picture (Pic_String : String; Blank_When_Zero : Boolean := False) return Picture;

   function Pic_String (Pic : Picture) return String;
   function Blank_When_Zero (Pic : Picture) return Boolean;

   Max_Picture_Length : constant := 60;

   Picture_Error : exception;

   Default_Currency   : constant Wide_String := "$";
   Default_Fill       : constant Wide_Character := '*';
   Default_Separator  : constant Wide_Character := ',';
   Default_Radix_Mark : constant Wide_Character := '.';

   generic
      type Num is delta <> digits <>;
      Default_Currency   : Wide_String := Wide_Text_IO.Editing.Default_Currency;
      Default_Fill       : Wide_Character := Wide_Text_IO.Editing.Default_Fill;
      Default_Separator  : Wide_Character := Wide_Text_IO.Editing.Default_Separator;
      Default_Radix_Mark : Wide_Character := Wide_Text_IO.Editing.Default_Radix_Mark;
   package Decimal_Output is
      function Length (Pic : Picture; Currency : Wide_String := Default_Currency) return Natural;

      function Valid (Item : Num; Pic : Picture; Currency : Wide_String := Default_Currency) return Boolean;

      function Image
        (Item       : Num;
         Pic        : Picture;
         Currency   : Wide_String := Default_Currency;
         Fill       : Wide_Character := Default_Fill;
         Separator  : Wide_Character := Default_Separator;
         Radix_Mark : Wide_Character := Default_Radix_Mark) return Wide_String;

      procedure Put
        (File       : File_Type;
         Item       : Num;
         Pic        : Picture;
         Currency   : Wide_String := Default_Currency;
         Fill       : Wide_Character := Default_Fill;
         Separator  : Wide_Character := Default_Separator;
         Radix_Mark : Wide_Character := Default_Radix_Mark);
      procedure Put
        (Item       : Num;
         Pic        : Picture;
         Currency   : Wide_String := Default_Currency;
         Fill       : Wide_Character := Default_Fill;
         Separator  : Wide_Character := Default_Separator;
         Radix_Mark : Wide_Character := Default_Radix_Mark);
      procedure Put
        (To         : out Wide_String;
         Item       : Num;
         Pic        : Picture;
         Currency   : Wide_String := Default_Currency;
         Fill       : Wide_Character := Default_Fill;
         Separator  : Wide_Character := Default_Separator;
         Radix_Mark : Wide_Character := Default_Radix_Mark);
   end Decimal_Output;

private

   type Picture is record
      Contents : System.Pictures.Picture;
   end record;

end Ada.Wide_Text_IO.Editing;
