with Ada.Strings.Wide_Hash_Case_Insensitive;

function Ada.Strings.Wide_Unbounded.Wide_Hash_Case_Insensitive (Key : Unbounded_Wide_String) return Containers.Hash_Type
is
begin
   return Strings.Wide_Hash_Case_Insensitive (Key.Text.Shared.Data (1 .. Length (Key)));
end Ada.Strings.Wide_Unbounded.Wide_Hash_Case_Insensitive;
