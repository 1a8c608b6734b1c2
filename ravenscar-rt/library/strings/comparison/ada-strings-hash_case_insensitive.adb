with Ada.Strings.Generic_Comparison;
with System.Unicode;

function Ada.Strings.Hash_Case_Insensitive (Key : String) return Containers.Hash_Type is
   package Shared is new Generic_Comparison (Character, String, System.Unicode.Latin_Lower);
begin
   return Shared.Hash (Key);
end Ada.Strings.Hash_Case_Insensitive;
