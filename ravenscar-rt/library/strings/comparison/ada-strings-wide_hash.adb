with Ada.Strings.Generic_Comparison;

function Ada.Strings.Wide_Hash (Key : Wide_String) return Containers.Hash_Type is
   package Shared is new Generic_Comparison (Wide_Character, Wide_String, "+");
begin
   return Shared.Hash (Key);
end Ada.Strings.Wide_Hash;
