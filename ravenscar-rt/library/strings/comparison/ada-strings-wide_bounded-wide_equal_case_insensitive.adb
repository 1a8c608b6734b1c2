with Ada.Strings.Wide_Equal_Case_Insensitive;

function Ada.Strings.Wide_Bounded.Wide_Equal_Case_Insensitive (Left, Right : Bounded.Bounded_Wide_String) return Boolean
is
begin
   return Strings.Wide_Equal_Case_Insensitive (Bounded.To_Wide_String (Left), Bounded.To_Wide_String (Right));
end Ada.Strings.Wide_Bounded.Wide_Equal_Case_Insensitive;
