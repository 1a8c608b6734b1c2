with Ada.Strings.Generic_Comparison;
with System.Unicode;

function Ada.Strings.Wide_Wide_Equal_Case_Insensitive (Left, Right : Wide_Wide_String) return Boolean is
   package Shared is new Generic_Comparison (Wide_Wide_Character, Wide_Wide_String, System.Unicode.Fold);
begin
   return Shared.Compare (Left, Right) = 0;
end Ada.Strings.Wide_Wide_Equal_Case_Insensitive;
