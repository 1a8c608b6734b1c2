with Ada.Strings.Equal_Case_Insensitive;

function Ada.Strings.Unbounded.Equal_Case_Insensitive (Left, Right : Unbounded_String) return Boolean is
begin
   return Strings.Equal_Case_Insensitive
     (Left.Text.Shared.Data (1 .. Length (Left)), Right.Text.Shared.Data (1 .. Length (Right)));
end Ada.Strings.Unbounded.Equal_Case_Insensitive;
