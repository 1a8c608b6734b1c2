with Ada.Strings.Less_Case_Insensitive;

function Ada.Strings.Unbounded.Less_Case_Insensitive (Left, Right : Unbounded_String) return Boolean is
begin
   return Strings.Less_Case_Insensitive
     (Left.Text.Shared.Data (1 .. Length (Left)), Right.Text.Shared.Data (1 .. Length (Right)));
end Ada.Strings.Unbounded.Less_Case_Insensitive;
