--  RM A.4.7

with Ada.Containers;
with Ada.Strings.Wide_Hash_Case_Insensitive;

function Ada.Strings.Wide_Fixed.Wide_Hash_Case_Insensitive (Key : Wide_String) return Containers.Hash_Type
  renames Ada.Strings.Wide_Hash_Case_Insensitive;
