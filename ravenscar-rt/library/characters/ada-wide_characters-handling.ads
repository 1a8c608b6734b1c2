--  RM A.3.5

package Ada.Wide_Characters.Handling is
   pragma Pure (Handling);

   function Character_Set_Version return String;

   function Is_Control (Item : Wide_Character) return Boolean;

   function Is_Letter (Item : Wide_Character) return Boolean;

   function Is_Lower (Item : Wide_Character) return Boolean;

   function Is_Upper (Item : Wide_Character) return Boolean;

   function Is_Digit (Item : Wide_Character) return Boolean;

   function Is_Decimal_Digit (Item : Wide_Character) return Boolean renames Is_Digit;

   function Is_Hexadecimal_Digit (Item : Wide_Character) return Boolean;

   function Is_Alphanumeric (Item : Wide_Character) return Boolean;

   function Is_Special (Item : Wide_Character) return Boolean;

   function Is_Line_Terminator (Item : Wide_Character) return Boolean;

   function Is_Mark (Item : Wide_Character) return Boolean;

   function Is_Other_Format (Item : Wide_Character) return Boolean;

   function Is_Punctuation_Connector (Item : Wide_Character) return Boolean;

   function Is_Space (Item : Wide_Character) return Boolean;

   function Is_Graphic (Item : Wide_Character) return Boolean;

   function To_Lower (Item : Wide_Character) return Wide_Character;
   function To_Upper (Item : Wide_Character) return Wide_Character;

   function To_Lower (Item : Wide_String) return Wide_String;
   function To_Upper (Item : Wide_String) return Wide_String;

end Ada.Wide_Characters.Handling;
