with Ada.Strings.Generic_Comparison;

function Ada.Strings.Hash (Key : String) return Containers.Hash_Type is
   package Shared is new Generic_Comparison (Character, String, "+");
begin
   return Shared.Hash (Key);
end Ada.Strings.Hash;
