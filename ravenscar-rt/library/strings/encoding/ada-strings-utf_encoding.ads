--  RM A.4.11

package Ada.Strings.UTF_Encoding is
   pragma Pure (UTF_Encoding);

   type Encoding_Scheme is (UTF_8, UTF_16BE, UTF_16LE);

   subtype UTF_String is String;

   subtype UTF_8_String is String;

   subtype UTF_16_Wide_String is Wide_String;

   Encoding_Error : exception;

   BOM_8 : constant UTF_8_String := Character'Val (16#EF#) & Character'Val (16#BB#) & Character'Val (16#BF#);

   BOM_16BE : constant UTF_String := Character'Val (16#FE#) & Character'Val (16#FF#);

   BOM_16LE : constant UTF_String := Character'Val (16#FF#) & Character'Val (16#FE#);

   BOM_16 : constant UTF_16_Wide_String := (1 => Wide_Character'Val (16#FEFF#));

   function Encoding (Item : UTF_String; Default : Encoding_Scheme := UTF_8) return Encoding_Scheme;

private

   --  The first three are those of Encoding_Scheme.
   type Form is (Bytes_8, Big_Endian, Little_Endian, Units_16, Plain);

   function Form_Of (Scheme : Encoding_Scheme) return Form is (Form'Val (Encoding_Scheme'Pos (Scheme)));

   generic
      type Source_Unit is (<>);
      type Source_Text is array (Positive range <>) of Source_Unit;
      type Target_Unit is (<>);
      type Target_Text is array (Positive range <>) of Target_Unit;
   function Transcode (Item : Source_Text; From, To : Form; Output_BOM : Boolean := False) return Target_Text;

end Ada.Strings.UTF_Encoding;
