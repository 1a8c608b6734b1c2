with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with System.Machine;
use System.Machine;
with System.Text_Files.Input;

package body System.Text_Files.Scanning is

   None : constant := Input.None;

   function From_File (File : Handle; Width : Natural) return Source is
   begin
      Input.Check_Not_Ended (File);
      return (File, Is_Field => Width > 0, Left => Width, Text => (0, 0, 1));
   end From_File;

   function From_Text (Text : Address; Length, Character_Bytes : Natural) return Source is
     (File => null, Is_Field => False, Left => Length,
      Text => (To_Word (Text), To_Word (Text) + Word (Length * Character_Bytes), Word (Character_Bytes)));

   function Unread (From : Source) return Natural is (From.Left);

   function Peek (From : Source) return Integer is
     (if From.Left = 0 and (From.Is_Field or From.File = null) then None
      elsif From.File = null then Integer (Wide_Text.Peek (From.Text))
      else Input.Peek (From.File));

   procedure Advance (From : in out Source) is
   begin
      if From.File = null then
         Wide_Text.Advance (From.Text);
      else
         Input.Advance (From.File);
      end if;
      From.Left := Integer'Max (From.Left - 1, 0);
   end Advance;

   function Skip (From : in out Source; Item : Character) return Boolean is
   begin
      if Peek (From) /= Character'Pos (Item) then
         return False;
      end if;
      Advance (From);
      return True;
   end Skip;

   procedure Skip_Blanks (From : in out Source) is
   begin
      loop
         if Peek (From) in 9 | 32 then
            Advance (From);
         elsif Peek (From) /= None or From.Is_Field then
            return;
         elsif From.File = null then
            raise End_Error;
         else
            Input.Skip_Line (From.File);
         end if;
      end loop;
   end Skip_Blanks;

   procedure Finish (From : in out Source) is
   begin
      if From.Is_Field and then Peek (From) /= None then
         while Peek (From) /= None loop
            Advance (From);
         end loop;
         raise Data_Error with "the field holds more than a number";
      end if;
   end Finish;

   procedure Scan_Number (From : in out Source; Form : Syntax; Item : out Long_Numeral) is
      Is_Sound : Boolean := True;

      function Next_Is (First, Last : Character) return Boolean is
        (Peek (From) in Character'Pos (First) .. Character'Pos (Last));
      function Next_Is (Choice : Character) return Boolean is (Next_Is (Choice, Choice));
      function At_Digit (Extended : Boolean) return Boolean is
        (Next_Is ('0', '9') or else (Extended and then (Next_Is ('A', 'F') or else Next_Is ('a', 'f'))));

      procedure Take is
      begin
         if Item.Length = Item.Capacity then
            Is_Sound := False;
         else
            Item.Length := Item.Length + 1;
            Item.Text (Item.Length) := Character'Val (Peek (From));
         end if;
         Advance (From);
      end Take;

      --  False if no more can be part of the number.
      function Take_Digits (Extended, Optional : Boolean := False) return Boolean is
      begin
         if not At_Digit (Extended) then
            return Optional;
         end if;
         while At_Digit (Extended) loop
            Take;
            if Skip (From, '_') and then not At_Digit (Extended) then
               Is_Sound := False;
               return False;
            end if;
         end loop;
         return True;
      end Take_Digits;

      function Take_Mantissa (Extended : Boolean) return Boolean is
         Has_Fore : constant Boolean := At_Digit (Extended);
      begin
         if not Take_Digits (Extended, Optional => True) then
            return False;
         elsif Form /= Fractional or else not Next_Is ('.') then
            return Has_Fore;
         end if;
         Take;
         return Take_Digits (Extended, Optional => Has_Fore);
      end Take_Mantissa;

      procedure Take_Literal is
         Delimiter : Character;
      begin
         if Next_Is ('+') or else (Form /= Unsigned and then Next_Is ('-')) then
            Take;
         end if;
         if not Take_Mantissa (Extended => False) then
            return;
         end if;
         if (Next_Is ('#') or else Next_Is (':')) and then (for all Each of Item.Text (1 .. Item.Length) => Each /= '.')
         then
            Delimiter := Character'Val (Peek (From));
            Take;
            if not Take_Mantissa (Extended => True) or else not Next_Is (Delimiter) then
               return;
            end if;
            Take;
         end if;
         if Next_Is ('E') or else Next_Is ('e') then
            Take;
            if Next_Is ('+') or else Next_Is ('-') then
               Take;
            end if;
            Is_Sound := Take_Digits and then Is_Sound;
         end if;
      end Take_Literal;
   begin
      Item.Length := 0;
      Skip_Blanks (From);
      Take_Literal;
      if not Is_Sound then
         Item.Length := 0;
      end if;
   end Scan_Number;

end System.Text_Files.Scanning;
