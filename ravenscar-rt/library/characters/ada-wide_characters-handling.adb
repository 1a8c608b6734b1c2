with System.Map_Text;
with System.Unicode;
use System.Unicode;

package body Ada.Wide_Characters.Handling is

   function Code (Item : Wide_Character) return Natural is (Wide_Character'Pos (Item));
   function Kind (Item : Wide_Character) return Category is (Category_Of (Code (Item)));

   function Character_Set_Version return String is (Version);
   function Is_Control (Item : Wide_Character) return Boolean is (Kind (Item) = Control);
   function Is_Letter (Item : Wide_Character) return Boolean is (Kind (Item) in Letter);
   function Is_Lower (Item : Wide_Character) return Boolean is (Kind (Item) = Lower_Letter);
   function Is_Upper (Item : Wide_Character) return Boolean is (Kind (Item) = Upper_Letter);
   function Is_Digit (Item : Wide_Character) return Boolean is (Kind (Item) = Digit);
   function Is_Alphanumeric (Item : Wide_Character) return Boolean is (Kind (Item) in Letter | Digit);
   function Is_Mark (Item : Wide_Character) return Boolean is (Kind (Item) = Mark);
   function Is_Other_Format (Item : Wide_Character) return Boolean is (Kind (Item) = Format);
   function Is_Punctuation_Connector (Item : Wide_Character) return Boolean is (Kind (Item) = Connector);
   function Is_Space (Item : Wide_Character) return Boolean is (Kind (Item) = Space);
   function Is_Hexadecimal_Digit (Item : Wide_Character) return Boolean is
     (Is_Digit (Item) or else Item in 'A' .. 'F' | 'a' .. 'f');
   function Is_Special (Item : Wide_Character) return Boolean is
     (Is_Graphic (Item) and then not Is_Alphanumeric (Item));
   function Is_Line_Terminator (Item : Wide_Character) return Boolean is
     (Code (Item) in 10 .. 13 | 133 or else Kind (Item) = Separator);
   function Is_Graphic (Item : Wide_Character) return Boolean is (Is_Graphic (Code (Item)));

   function To_Lower (Item : Wide_Character) return Wide_Character is (Wide_Character'Val (To_Lower (Code (Item))));
   function To_Upper (Item : Wide_Character) return Wide_Character is (Wide_Character'Val (To_Upper (Code (Item))));

   function To_Lower (Item : Wide_String) return Wide_String is
      function Convert is new System.Map_Text (Wide_Character, Wide_String, Wide_Character, Wide_String, To_Lower);
   begin
      return Convert (Item);
   end To_Lower;

   function To_Upper (Item : Wide_String) return Wide_String is
      function Convert is new System.Map_Text (Wide_Character, Wide_String, Wide_Character, Wide_String, To_Upper);
   begin
      return Convert (Item);
   end To_Upper;

end Ada.Wide_Characters.Handling;
