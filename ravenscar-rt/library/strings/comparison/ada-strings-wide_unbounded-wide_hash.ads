--  RM A.4.7

with Ada.Containers;

function Ada.Strings.Wide_Unbounded.Wide_Hash (Key : Unbounded_Wide_String) return Containers.Hash_Type
  with Preelaborate;
