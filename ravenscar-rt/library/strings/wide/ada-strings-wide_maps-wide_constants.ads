--  RM A.4.7

private with Ada.Strings.Latin_Classes;

package Ada.Strings.Wide_Maps.Wide_Constants is
   pragma Preelaborate;

   Control_Set           : constant Wide_Character_Set;
   Graphic_Set           : constant Wide_Character_Set;
   Letter_Set            : constant Wide_Character_Set;
   Lower_Set             : constant Wide_Character_Set;
   Upper_Set             : constant Wide_Character_Set;
   Basic_Set             : constant Wide_Character_Set;
   Decimal_Digit_Set     : constant Wide_Character_Set;
   Hexadecimal_Digit_Set : constant Wide_Character_Set;
   Alphanumeric_Set      : constant Wide_Character_Set;
   Special_Set           : constant Wide_Character_Set;
   ISO_646_Set           : constant Wide_Character_Set;

   Lower_Case_Map : constant Wide_Character_Mapping;

   Upper_Case_Map : constant Wide_Character_Mapping;

   Basic_Map : constant Wide_Character_Mapping;

   Character_Set : constant Wide_Character_Set;

private

   use Latin_Classes;

   Control_Set           : constant Wide_Character_Set := (Members => (Control, Edges => <>));
   Graphic_Set           : constant Wide_Character_Set := (Members => (Graphic, Edges => <>));
   Letter_Set            : constant Wide_Character_Set := (Members => (Letter, Edges => <>));
   Lower_Set             : constant Wide_Character_Set := (Members => (Lower, Edges => <>));
   Upper_Set             : constant Wide_Character_Set := (Members => (Upper, Edges => <>));
   Basic_Set             : constant Wide_Character_Set := (Members => (Basic, Edges => <>));
   Decimal_Digit_Set     : constant Wide_Character_Set := (Members => (Decimal_Digit, Edges => <>));
   Hexadecimal_Digit_Set : constant Wide_Character_Set := (Members => (Hexadecimal_Digit, Edges => <>));
   Alphanumeric_Set      : constant Wide_Character_Set := (Members => (Alphanumeric, Edges => <>));
   Special_Set           : constant Wide_Character_Set := (Members => (Special, Edges => <>));
   ISO_646_Set           : constant Wide_Character_Set := (Members => (ISO_646, Edges => <>));
   Character_Set         : constant Wide_Character_Set := (Members => (Any, Edges => <>));

   Lower_Case_Map : constant Wide_Character_Mapping := (Pairs => (Lower_Case, others => <>));
   Upper_Case_Map : constant Wide_Character_Mapping := (Pairs => (Upper_Case, others => <>));
   Basic_Map      : constant Wide_Character_Mapping := (Pairs => (Basic, others => <>));

end Ada.Strings.Wide_Maps.Wide_Constants;
