with System.Map_Text;
with System.Unicode;
use System.Unicode;

package body Ada.Characters.Handling is

   function Code (Item : Character) return Natural is (Character'Pos (Item));

   function Is_Control (Item : Character) return Boolean is (Code (Item) in 0 .. 31 | 127 .. 159);
   function Is_Graphic (Item : Character) return Boolean is (not Is_Control (Item));
   function Is_Letter (Item : Character) return Boolean is (Is_Latin_Letter (Code (Item)));
   function Is_Lower (Item : Character) return Boolean is (Is_Latin_Lower (Code (Item)));
   function Is_Upper (Item : Character) return Boolean is (Is_Latin_Upper (Code (Item)));
   function Is_Basic (Item : Character) return Boolean is (Is_Letter (Item) and then To_Basic (Item) = Item);
   function Is_Digit (Item : Character) return Boolean is (Item in '0' .. '9');
   function Is_Hexadecimal_Digit (Item : Character) return Boolean is (Item in '0' .. '9' | 'A' .. 'F' | 'a' .. 'f');
   function Is_Alphanumeric (Item : Character) return Boolean is (Is_Letter (Item) or else Is_Digit (Item));
   function Is_Special (Item : Character) return Boolean is (Is_Graphic (Item) and then not Is_Alphanumeric (Item));
   function Is_Line_Terminator (Item : Character) return Boolean is (Code (Item) in 10 .. 13 | 133);
   function Is_Mark (Item : Character) return Boolean is (False);
   function Is_Other_Format (Item : Character) return Boolean is (Code (Item) = 173);
   function Is_Punctuation_Connector (Item : Character) return Boolean is (Item = '_');
   function Is_Space (Item : Character) return Boolean is (Code (Item) in 32 | 160);

   function To_Lower (Item : Character) return Character is (Character'Val (Latin_Lower (Code (Item))));
   function To_Upper (Item : Character) return Character is (Character'Val (Latin_Upper (Code (Item))));

   function To_Basic (Item : Character) return Character is
      Letters : constant String (192 .. 255) := "AAAAAA CEEEEIIII NOOOOO OUUUUY  aaaaaa ceeeeiiii nooooo ouuuuy y";
   begin
      return
        (if Code (Item) in Letters'Range and then Letters (Code (Item)) /= ' ' then Letters (Code (Item)) else Item);
   end To_Basic;

   function To_Lower (Item : String) return String is
      function Convert is new System.Map_Text (Character, String, Character, String, To_Lower);
   begin
      return Convert (Item);
   end To_Lower;

   function To_Upper (Item : String) return String is
      function Convert is new System.Map_Text (Character, String, Character, String, To_Upper);
   begin
      return Convert (Item);
   end To_Upper;

   function To_Basic (Item : String) return String is
      function Convert is new System.Map_Text (Character, String, Character, String, To_Basic);
   begin
      return Convert (Item);
   end To_Basic;

   function Is_ISO_646 (Item : Character) return Boolean is (Item in ISO_646);
   function Is_ISO_646 (Item : String) return Boolean is (for all Each of Item => Each in ISO_646);
   function To_ISO_646 (Item : Character; Substitute : ISO_646 := ' ') return ISO_646 is
     (if Item in ISO_646 then Item else Substitute);

   function To_ISO_646 (Item : String; Substitute : ISO_646 := ' ') return String is
      function Map (Item : Character) return Character is (To_ISO_646 (Item, Substitute));
      function Convert is new System.Map_Text (Character, String, Character, String, Map);
   begin
      return Convert (Item);
   end To_ISO_646;

end Ada.Characters.Handling;
