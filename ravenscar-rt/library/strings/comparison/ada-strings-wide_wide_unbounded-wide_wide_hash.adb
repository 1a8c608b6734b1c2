with Ada.Strings.Wide_Wide_Hash;

function Ada.Strings.Wide_Wide_Unbounded.Wide_Wide_Hash (Key : Unbounded_Wide_Wide_String) return Containers.Hash_Type
is
begin
   return Strings.Wide_Wide_Hash (Key.Text.Shared.Data (1 .. Length (Key)));
end Ada.Strings.Wide_Wide_Unbounded.Wide_Wide_Hash;
