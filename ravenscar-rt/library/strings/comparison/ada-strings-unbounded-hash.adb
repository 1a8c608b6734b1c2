with Ada.Strings.Hash;

function Ada.Strings.Unbounded.Hash (Key : Unbounded_String) return Containers.Hash_Type is
begin
   return Strings.Hash (Key.Text.Shared.Data (1 .. Length (Key)));
end Ada.Strings.Unbounded.Hash;
