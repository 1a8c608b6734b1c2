--  RM A.4.8

with Ada.Containers;

function Ada.Strings.Wide_Wide_Unbounded.Wide_Wide_Hash_Case_Insensitive
  (Key : Unbounded_Wide_Wide_String) return Containers.Hash_Type
  with Preelaborate;
