--  RM A.4.7

with Ada.Containers;

function Ada.Strings.Wide_Hash (Key : Wide_String) return Containers.Hash_Type with Pure;
