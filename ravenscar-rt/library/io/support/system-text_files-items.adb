with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with System.Text_Files.Input;
with System.Text_Files.Management;
with System.Text_Files.Output;
with System.Unicode;

package body System.Text_Files.Items is

   Apostrophe : constant := 39;

   function Is_Narrow return Boolean is (Text'Component_Size = 8) with Inline_Always;
   function Space return Character_Type is (Character_Type'Val (32));

   function To_Character (Code : Natural) return Character_Type is
   begin
      if Code > Character_Type'Pos (Character_Type'Last) then
         raise Data_Error with "the character is too wide";
      end if;
      return Character_Type'Val (Code);
   end To_Character;

   procedure Get (File : Handle; Item : out Character_Type) is
   begin
      Item := To_Character (Input.Get (File));
   end Get;

   procedure Get (File : Handle; Item : out Text) is
   begin
      Management.Check_Input (File);
      for Each of Item loop
         Get (File, Each);
      end loop;
   end Get;

   procedure Get_Line (File : Handle; Item : out Text; Last : out Natural) is
   begin
      Management.Check_Input (File);
      Last := Item'First - 1;
      while Last < Item'Last loop
         if Input.End_Of_Line (File) then
            Input.Skip_Line (File);
            return;
         end if;
         Last := Last + 1;
         Get (File, Item (Last));
      end loop;
   end Get_Line;

   --  Reads on after Start. The buffer doubles each time that it is found too short.
   function Rest_Of_Line (File : Handle; Start : Text) return Text is
      Buffer : Text (1 .. 2 * Start'Length + 80);
      Last   : Natural;
   begin
      Buffer (Start'Range) := Start;
      Get_Line (File, Buffer (Start'Last + 1 .. Buffer'Last), Last);
      return (if Last < Buffer'Last then Buffer (1 .. Last) else Rest_Of_Line (File, Buffer));
   end Rest_Of_Line;

   function Get_Line (File : Handle) return Text is (Rest_Of_Line (File, (1 .. 0 => Space)));

   procedure Look_Ahead (File : Handle; Item : out Character_Type; End_Of_Line : out Boolean) is
      Code : constant Integer := Input.Peek (File);
   begin
      End_Of_Line := Code = Input.None;
      Item := To_Character (Integer'Max (Code, 0));
   end Look_Ahead;

   procedure Get_Immediate (File : Handle; Item : out Character_Type; Wait : Boolean; Available : out Boolean) is
      Code : constant Integer := Input.Get_Immediate (File, Wait);
   begin
      Available := Code /= Input.None;
      Item := To_Character (Integer'Max (Code, 0));
   end Get_Immediate;

   procedure Put (File : Handle; Item : Text; Ends_Line : Boolean := False) is
   begin
      if Is_Narrow then
         declare
            Bytes : String (Item'Range) with Import, Address => Item'Address;
         begin
            Output.Put (File, Bytes, Ends_Line);
         end;
      else
         for Each of Item loop
            Output.Put_Code (File, Character_Type'Pos (Each));
         end loop;
         Output.Put (File, "", Ends_Line);
      end if;
   end Put;

   procedure Clear (To : out Text; Needed : Natural) is
   begin
      if Needed > To'Length then
         raise Layout_Error with "the string is too short";
      end if;
      To := (others => Space);
   end Clear;

   procedure Put (To : out Text; Item : Numeral) is
   begin
      Clear (To, Item.Length);
      for Index in 1 .. Item.Length loop
         To (To'Last - Item.Length + Index) := Character_Type'Val (Character'Pos (Item.Text (Index)));
      end loop;
   end Put;

   function Is_Letter (Code : Integer) return Boolean is
     (Code >= 0 and then (if Is_Narrow then Unicode.Is_Latin_Letter (Code) else Unicode.Starts_Identifier (Code)));

   function Continues_Word (Code : Integer) return Boolean is
     (Code in 48 .. 57 or else Is_Letter (Code)
      or else (not Is_Narrow and then Code > 255 and then Unicode.Extends_Identifier (Code)));

   function Get_Literal (From : in out Source) return Text is
      Buffer : Text (1 .. 256);
      Last   : Natural := 0;

      procedure Take is
      begin
         if Last = Buffer'Last then
            raise Data_Error with "the identifier is too long";
         end if;
         Last := Last + 1;
         Buffer (Last) := To_Character (Peek (From));
         Advance (From);
      end Take;
   begin
      Skip_Blanks (From);
      if Peek (From) = Apostrophe then
         Take;
         if Peek (From) >= 32 and Peek (From) not in 127 .. 159 then
            Take;
            if Peek (From) = Apostrophe then
               Take;
            end if;
         end if;
      elsif Is_Letter (Peek (From)) then
         while Continues_Word (Peek (From)) loop
            Take;
            if Peek (From) = Character'Pos ('_') then
               Take;
            end if;
         end loop;
      end if;
      return Buffer (1 .. Last);
   end Get_Literal;

   procedure Make_Lower_Case (Image : in out Text) is
      Code : Natural;
   begin
      if Character_Type'Pos (Image (Image'First)) /= Apostrophe then
         for Each of Image loop
            Code := Character_Type'Pos (Each);
            Each := Character_Type'Val (if Is_Narrow then Unicode.Latin_Lower (Code) else Unicode.To_Lower (Code));
         end loop;
      end if;
   end Make_Lower_Case;

   procedure Put_Literal (File : Handle; Image : Text; Width : Natural; In_Lower_Case : Boolean) is
      Field : Text (1 .. Natural'Max (Width, Image'Length));
   begin
      Put_Literal (Field, Image, In_Lower_Case);
      Output.Make_Room (File, Field'Length);
      Put (File, Field);
   end Put_Literal;

   procedure Put_Literal (To : out Text; Image : Text; In_Lower_Case : Boolean) is
   begin
      Clear (To, Image'Length);
      To (To'First .. To'First + Image'Length - 1) := Image;
      if In_Lower_Case then
         Make_Lower_Case (To);
      end if;
   end Put_Literal;

end System.Text_Files.Items;
