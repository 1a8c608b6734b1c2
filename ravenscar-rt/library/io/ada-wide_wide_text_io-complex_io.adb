with System.Text_Files.Items;
with System.Text_Files.Pairs;
with System.Text_Files.Scanning;
use System.Text_Files.Scanning;

package body Ada.Wide_Wide_Text_IO.Complex_IO is

   package Items is new System.Text_Files.Items (Wide_Wide_Character, Wide_Wide_String);
   package Pairs renames System.Text_Files.Pairs;

   function Get (From : in out Source) return Complex is
      Re, Im : Long_Float;
   begin
      Pairs.Get (From, Re, Im, Is_Single => Real'Base'Digits <= Float'Digits);
      return (Real'Base (Re), Real'Base (Im));
   end Get;

   procedure Get (File : File_Type; Item : out Complex; Width : Field := 0) is
      From : Source := From_File (Handle_Of (File), Width);
   begin
      Item := Get (From);
   end Get;

   procedure Get (Item : out Complex; Width : Field := 0) is
   begin
      Get (Current_Input, Item, Width);
   end Get;

   procedure Get (From : Wide_Wide_String; Item : out Complex; Last : out Positive) is
      Text : Source := Items.From_Text (From);
   begin
      Item := Get (Text);
      Last := From'Last - Unread (Text);
   end Get;

   procedure Put
     (File : File_Type;
      Item : Complex;
      Fore : Field := Default_Fore;
      Aft  : Field := Default_Aft;
      Exp  : Field := Default_Exp)
   is
   begin
      Pairs.Put (Handle_Of (File), Long_Float (Item.Re), Long_Float (Item.Im), Fore, Aft, Exp);
   end Put;

   procedure Put (Item : Complex; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp)
   is
   begin
      Put (Current_Output, Item, Fore, Aft, Exp);
   end Put;

   procedure Put (To : out Wide_Wide_String; Item : Complex; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
   begin
      Items.Put (To, Pairs.Image (Long_Float (Item.Re), Long_Float (Item.Im), To'Length, Aft, Exp));
   end Put;

end Ada.Wide_Wide_Text_IO.Complex_IO;
