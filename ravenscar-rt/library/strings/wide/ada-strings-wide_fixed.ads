--  RM A.4.7. The declarations are those of Generic_Fixed.

with Ada.Strings.Generic_Fixed;
with Ada.Strings.Wide_Maps;

package Ada.Strings.Wide_Fixed is
   pragma Preelaborate;

   function Apply
     (Map : Wide_Maps.Wide_Character_Mapping_Function; Element : Wide_Character) return Wide_Character
   is (Map (Element));

   function Identity return Wide_Maps.Wide_Character_Mapping is (Wide_Maps.Identity);

   package Form is new Generic_Fixed
     (Character_Type             => Wide_Character,
      Text                       => Wide_String,
      Character_Set              => Wide_Maps.Wide_Character_Set,
      Character_Mapping          => Wide_Maps.Wide_Character_Mapping,
      Character_Mapping_Function => Wide_Maps.Wide_Character_Mapping_Function,
      Is_In                      => Wide_Maps.Is_In,
      Value                      => Wide_Maps.Value,
      Apply                      => Apply,
      Identity                   => Identity);

   pragma Present (Form);
   pragma Conceal (Apply, Identity, Form);
end Ada.Strings.Wide_Fixed;
