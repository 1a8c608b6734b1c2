with System.Map_Text;

package body Ada.Characters.Conversions is

   function Is_Character (Item : Wide_Character) return Boolean is
     (Wide_Character'Pos (Item) <= Character'Pos (Character'Last));

   function Is_String (Item : Wide_String) return Boolean is (for all Each of Item => Is_Character (Each));

   function Is_Character (Item : Wide_Wide_Character) return Boolean is
     (Wide_Wide_Character'Pos (Item) <= Character'Pos (Character'Last));

   function Is_String (Item : Wide_Wide_String) return Boolean is (for all Each of Item => Is_Character (Each));

   function Is_Wide_Character (Item : Wide_Wide_Character) return Boolean is
     (Wide_Wide_Character'Pos (Item) <= Wide_Character'Pos (Wide_Character'Last));

   function Is_Wide_String (Item : Wide_Wide_String) return Boolean is
     (for all Each of Item => Is_Wide_Character (Each));

   function To_Wide_Character (Item : Character) return Wide_Character is (Wide_Character'Val (Character'Pos (Item)));

   function To_Wide_String (Item : String) return Wide_String is
      function Convert is new System.Map_Text (Character, String, Wide_Character, Wide_String, To_Wide_Character);
   begin
      return Convert (Item);
   end To_Wide_String;

   function To_Wide_Wide_Character (Item : Character) return Wide_Wide_Character is
     (Wide_Wide_Character'Val (Character'Pos (Item)));

   function To_Wide_Wide_String (Item : String) return Wide_Wide_String is
      function Convert is
        new System.Map_Text (Character, String, Wide_Wide_Character, Wide_Wide_String, To_Wide_Wide_Character);
   begin
      return Convert (Item);
   end To_Wide_Wide_String;

   function To_Wide_Wide_Character (Item : Wide_Character) return Wide_Wide_Character is
     (Wide_Wide_Character'Val (Wide_Character'Pos (Item)));

   function To_Wide_Wide_String (Item : Wide_String) return Wide_Wide_String is
      function Convert is
        new System.Map_Text
          (Wide_Character, Wide_String, Wide_Wide_Character, Wide_Wide_String, To_Wide_Wide_Character);
   begin
      return Convert (Item);
   end To_Wide_Wide_String;

   function To_Character (Item : Wide_Character; Substitute : Character := ' ') return Character is
     (if Is_Character (Item) then Character'Val (Wide_Character'Pos (Item)) else Substitute);

   function To_String (Item : Wide_String; Substitute : Character := ' ') return String is
      function Map (Item : Wide_Character) return Character is (To_Character (Item, Substitute));
      function Convert is new System.Map_Text (Wide_Character, Wide_String, Character, String, Map);
   begin
      return Convert (Item);
   end To_String;

   function To_Character (Item : Wide_Wide_Character; Substitute : Character := ' ') return Character is
     (if Is_Character (Item) then Character'Val (Wide_Wide_Character'Pos (Item)) else Substitute);

   function To_String (Item : Wide_Wide_String; Substitute : Character := ' ') return String is
      function Map (Item : Wide_Wide_Character) return Character is (To_Character (Item, Substitute));
      function Convert is new System.Map_Text (Wide_Wide_Character, Wide_Wide_String, Character, String, Map);
   begin
      return Convert (Item);
   end To_String;

   function To_Wide_Character (Item : Wide_Wide_Character; Substitute : Wide_Character := ' ') return Wide_Character is
     (if Is_Wide_Character (Item) then Wide_Character'Val (Wide_Wide_Character'Pos (Item)) else Substitute);

   function To_Wide_String (Item : Wide_Wide_String; Substitute : Wide_Character := ' ') return Wide_String is
      function Map (Item : Wide_Wide_Character) return Wide_Character is (To_Wide_Character (Item, Substitute));
      function Convert is new System.Map_Text (Wide_Wide_Character, Wide_Wide_String, Wide_Character, Wide_String, Map);
   begin
      return Convert (Item);
   end To_Wide_String;

end Ada.Characters.Conversions;
