package body Ada.Strings.UTF_Encoding.Wide_Strings is

   function Encode
     (Item : Wide_String; Output_Scheme : Encoding_Scheme; Output_BOM : Boolean := False) return UTF_String
   is
      function Run is new Transcode (Wide_Character, Wide_String, Character, String);
   begin
      return Run (Item, Plain, Form_Of (Output_Scheme), Output_BOM);
   end Encode;

   function Encode (Item : Wide_String; Output_BOM : Boolean := False) return UTF_8_String is
      function Run is new Transcode (Wide_Character, Wide_String, Character, String);
   begin
      return Run (Item, Plain, Bytes_8, Output_BOM);
   end Encode;

   function Encode (Item : Wide_String; Output_BOM : Boolean := False) return UTF_16_Wide_String is
      function Run is new Transcode (Wide_Character, Wide_String, Wide_Character, Wide_String);
   begin
      return Run (Item, Plain, Units_16, Output_BOM);
   end Encode;

   function Decode (Item : UTF_String; Input_Scheme : Encoding_Scheme) return Wide_String is
      function Run is new Transcode (Character, String, Wide_Character, Wide_String);
   begin
      return Run (Item, Form_Of (Input_Scheme), Plain);
   end Decode;

   function Decode (Item : UTF_8_String) return Wide_String is
      function Run is new Transcode (Character, String, Wide_Character, Wide_String);
   begin
      return Run (Item, Bytes_8, Plain);
   end Decode;

   function Decode (Item : UTF_16_Wide_String) return Wide_String is
      function Run is new Transcode (Wide_Character, Wide_String, Wide_Character, Wide_String);
   begin
      return Run (Item, Units_16, Plain);
   end Decode;

end Ada.Strings.UTF_Encoding.Wide_Strings;
