package body Ada.Strings.UTF_Encoding.Conversions is

   function Convert
     (Item : UTF_String; Input_Scheme : Encoding_Scheme; Output_Scheme : Encoding_Scheme; Output_BOM : Boolean := False)
      return UTF_String
   is
      function Run is new Transcode (Character, String, Character, String);
   begin
      return Run (Item, Form_Of (Input_Scheme), Form_Of (Output_Scheme), Output_BOM);
   end Convert;

   function Convert
     (Item : UTF_String; Input_Scheme : Encoding_Scheme; Output_BOM : Boolean := False) return UTF_16_Wide_String
   is
      function Run is new Transcode (Character, String, Wide_Character, Wide_String);
   begin
      return Run (Item, Form_Of (Input_Scheme), Units_16, Output_BOM);
   end Convert;

   function Convert (Item : UTF_8_String; Output_BOM : Boolean := False) return UTF_16_Wide_String is
      function Run is new Transcode (Character, String, Wide_Character, Wide_String);
   begin
      return Run (Item, Bytes_8, Units_16, Output_BOM);
   end Convert;

   function Convert
     (Item : UTF_16_Wide_String; Output_Scheme : Encoding_Scheme; Output_BOM : Boolean := False) return UTF_String
   is
      function Run is new Transcode (Wide_Character, Wide_String, Character, String);
   begin
      return Run (Item, Units_16, Form_Of (Output_Scheme), Output_BOM);
   end Convert;

   function Convert (Item : UTF_16_Wide_String; Output_BOM : Boolean := False) return UTF_8_String is
      function Run is new Transcode (Wide_Character, Wide_String, Character, String);
   begin
      return Run (Item, Units_16, Bytes_8, Output_BOM);
   end Convert;

end Ada.Strings.UTF_Encoding.Conversions;
