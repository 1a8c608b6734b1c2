--  RM A.4.7

with Ada.Strings.Wide_Equal_Case_Insensitive;

function Ada.Strings.Wide_Fixed.Wide_Equal_Case_Insensitive (Left, Right : Wide_String) return Boolean
  renames Ada.Strings.Wide_Equal_Case_Insensitive;
