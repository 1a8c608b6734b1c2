with Ada.Strings.Maps.Constants;
use Ada.Strings.Maps.Constants;

package body Ada.Strings.Latin_Classes is

   function Set_Of (Item : Class) return Maps.Character_Set is
     (case Item is
      when No_Class => Maps.Null_Set,
      when Control => Control_Set,
      when Graphic => Graphic_Set,
      when Letter => Letter_Set,
      when Lower => Lower_Set,
      when Upper => Upper_Set,
      when Basic => Basic_Set,
      when Decimal_Digit => Decimal_Digit_Set,
      when Hexadecimal_Digit => Hexadecimal_Digit_Set,
      when Alphanumeric => Alphanumeric_Set,
      when Special => Special_Set,
      when ISO_646 => ISO_646_Set,
      when Any | Any_Wide => Maps."not" (Maps.Null_Set));

   function Mapping_Of (Item : Conversion) return Maps.Character_Mapping is
     (case Item is
      when No_Conversion => Maps.Identity,
      when Lower_Case => Lower_Case_Map,
      when Upper_Case => Upper_Case_Map,
      when Basic => Basic_Map);

end Ada.Strings.Latin_Classes;
