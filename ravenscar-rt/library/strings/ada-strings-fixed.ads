--  RM A.4.3. The declarations are those of Generic_Fixed.

with Ada.Strings.Generic_Fixed;
with Ada.Strings.Maps;

package Ada.Strings.Fixed is
   pragma Preelaborate;

   function Apply
     (Map : Maps.Character_Mapping_Function; Element : Character) return Character
   is (Map (Element));

   function Identity return Maps.Character_Mapping is (Maps.Identity);

   package Form is new Generic_Fixed
     (Character_Type             => Character,
      Text                       => String,
      Character_Set              => Maps.Character_Set,
      Character_Mapping          => Maps.Character_Mapping,
      Character_Mapping_Function => Maps.Character_Mapping_Function,
      Is_In                      => Maps.Is_In,
      Value                      => Maps.Value,
      Apply                      => Apply,
      Identity                   => Identity);

   pragma Present (Form);
   pragma Conceal (Apply, Identity, Form);
end Ada.Strings.Fixed;
