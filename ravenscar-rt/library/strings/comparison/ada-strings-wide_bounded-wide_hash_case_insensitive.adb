with Ada.Strings.Wide_Hash_Case_Insensitive;

function Ada.Strings.Wide_Bounded.Wide_Hash_Case_Insensitive
  (Key : Bounded.Bounded_Wide_String) return Containers.Hash_Type
is
begin
   return Strings.Wide_Hash_Case_Insensitive (Bounded.To_Wide_String (Key));
end Ada.Strings.Wide_Bounded.Wide_Hash_Case_Insensitive;
