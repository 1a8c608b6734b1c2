--  RM A.4.8

with Ada.Strings.Wide_Wide_Equal_Case_Insensitive;

function Ada.Strings.Wide_Wide_Fixed.Wide_Wide_Equal_Case_Insensitive (Left, Right : Wide_Wide_String) return Boolean
  renames Ada.Strings.Wide_Wide_Equal_Case_Insensitive;
