--  The sets and mappings of Maps.Constants by name, so that their wide forms need no elaboration.

with Ada.Strings.Maps;

private package Ada.Strings.Latin_Classes is
   pragma Preelaborate;

   type Class is
     (No_Class, Control, Graphic, Letter, Lower, Upper, Basic, Decimal_Digit, Hexadecimal_Digit, Alphanumeric, Special,
      ISO_646, Any, Any_Wide);
   type Conversion is (No_Conversion, Lower_Case, Upper_Case, Basic);

   function Set_Of (Item : Class) return Maps.Character_Set;
   function Mapping_Of (Item : Conversion) return Maps.Character_Mapping;

end Ada.Strings.Latin_Classes;
