--  The part of text input-output that depends on the type of the characters (RM A.10.7, A.10.10).

with System.Text_Files.Scanning;
use System.Text_Files.Scanning;

generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
package System.Text_Files.Items is
   pragma Preelaborate;

   --  A character that the type does not have raises Data_Error.
   procedure Get (File : Handle; Item : out Character_Type);
   procedure Get (File : Handle; Item : out Text);
   procedure Get_Line (File : Handle; Item : out Text; Last : out Natural);
   function Get_Line (File : Handle) return Text;
   procedure Look_Ahead (File : Handle; Item : out Character_Type; End_Of_Line : out Boolean);
   procedure Get_Immediate (File : Handle; Item : out Character_Type; Wait : Boolean; Available : out Boolean);

   procedure Put (File : Handle; Item : Text; Ends_Line : Boolean := False);

   function From_Text (Item : Text) return Source is (From_Text (Item'Address, Item'Length, Text'Component_Size / 8));

   --  Puts a number at the right of To.
   procedure Put (To : out Text; Item : Numeral);

   --  Reads an identifier or a character literal.
   function Get_Literal (From : in out Source) return Text;

   procedure Put_Literal (File : Handle; Image : Text; Width : Natural; In_Lower_Case : Boolean);
   procedure Put_Literal (To : out Text; Image : Text; In_Lower_Case : Boolean);

end System.Text_Files.Items;
