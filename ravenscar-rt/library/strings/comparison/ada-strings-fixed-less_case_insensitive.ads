--  RM A.4.10

with Ada.Strings.Less_Case_Insensitive;

function Ada.Strings.Fixed.Less_Case_Insensitive (Left, Right : String) return Boolean
  renames Ada.Strings.Less_Case_Insensitive;
