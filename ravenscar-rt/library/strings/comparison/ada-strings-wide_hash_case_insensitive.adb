with Ada.Strings.Generic_Comparison;
with System.Unicode;

function Ada.Strings.Wide_Hash_Case_Insensitive (Key : Wide_String) return Containers.Hash_Type is
   package Shared is new Generic_Comparison (Wide_Character, Wide_String, System.Unicode.Fold);
begin
   return Shared.Hash (Key);
end Ada.Strings.Wide_Hash_Case_Insensitive;
