--  RM F.3.3

private with System.Pictures;

package Ada.Text_IO.Editing is

   type Picture is private;

   function Valid (Pic_String : String; Blank_When_Zero : Boolean := False) return Boolean;

   function To_Picture (Pic_String : String; Blank_When_Zero : Boolean := False) return Picture;

   function Pic_String (Pic : Picture) return String;
   function Blank_When_Zero (Pic : Picture) return Boolean;

   Max_Picture_Length : constant := 60;

   Picture_Error : exception;

   Default_Currency   : constant String := "$";
   Default_Fill       : constant Character := '*';
   Default_Separator  : constant Character := ',';
   Default_Radix_Mark : constant Character := '.';

   generic
      type Num is delta <> digits <>;
      Default_Currency   : String := Text_IO.Editing.Default_Currency;
      Default_Fill       : Character := Text_IO.Editing.Default_Fill;
      Default_Separator  : Character := Text_IO.Editing.Default_Separator;
      Default_Radix_Mark : Character := Text_IO.Editing.Default_Radix_Mark;
   package Decimal_Output is
      function Length (Pic : Picture; Currency : String := Default_Currency) return Natural;

      function Valid (Item : Num; Pic : Picture; Currency : String := Default_Currency) return Boolean;

      function Image
        (Item       : Num;
         Pic        : Picture;
         Currency   : String := Default_Currency;
         Fill       : Character := Default_Fill;
         Separator  : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark) return String;

      procedure Put
        (File       : File_Type;
         Item       : Num;
         Pic        : Picture;
         Currency   : String := Default_Currency;
         Fill       : Character := Default_Fill;
         Separator  : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark);
      procedure Put
        (Item       : Num;
         Pic        : Picture;
         Currency   : String := Default_Currency;
         Fill       : Character := Default_Fill;
         Separator  : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark);
      procedure Put
        (To         : out String;
         Item       : Num;
         Pic        : Picture;
         Currency   : String := Default_Currency;
         Fill       : Character := Default_Fill;
         Separator  : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark);
   end Decimal_Output;

private

   type Picture is record
      Contents : System.Pictures.Picture;
   end record;

end Ada.Text_IO.Editing;
