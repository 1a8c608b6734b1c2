with Ada.Strings.Wide_Equal_Case_Insensitive;

function Ada.Strings.Wide_Unbounded.Wide_Equal_Case_Insensitive (Left, Right : Unbounded_Wide_String) return Boolean is
begin
   return Strings.Wide_Equal_Case_Insensitive
     (Left.Text.Shared.Data (1 .. Length (Left)), Right.Text.Shared.Data (1 .. Length (Right)));
end Ada.Strings.Wide_Unbounded.Wide_Equal_Case_Insensitive;
