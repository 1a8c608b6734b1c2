--  RM A.4.8. The declarations are those of Generic_Fixed.

with Ada.Strings.Generic_Fixed;
with Ada.Strings.Wide_Wide_Maps;

package Ada.Strings.Wide_Wide_Fixed is
   pragma Preelaborate;

   function Apply
     (Map : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function; Element : Wide_Wide_Character)
      return Wide_Wide_Character
   is (Map (Element));

   function Identity return Wide_Wide_Maps.Wide_Wide_Character_Mapping is (Wide_Wide_Maps.Identity);

   package Form is new Generic_Fixed
     (Character_Type             => Wide_Wide_Character,
      Text                       => Wide_Wide_String,
      Character_Set              => Wide_Wide_Maps.Wide_Wide_Character_Set,
      Character_Mapping          => Wide_Wide_Maps.Wide_Wide_Character_Mapping,
      Character_Mapping_Function => Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function,
      Is_In                      => Wide_Wide_Maps.Is_In,
      Value                      => Wide_Wide_Maps.Value,
      Apply                      => Apply,
      Identity                   => Identity);

   pragma Present (Form);
   pragma Conceal (Apply, Identity, Form);
end Ada.Strings.Wide_Wide_Fixed;
