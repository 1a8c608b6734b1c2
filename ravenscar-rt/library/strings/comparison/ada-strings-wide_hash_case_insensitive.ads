--  RM A.4.7

with Ada.Containers;

function Ada.Strings.Wide_Hash_Case_Insensitive (Key : Wide_String) return Containers.Hash_Type with Pure;
