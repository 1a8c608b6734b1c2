--  RM A.4.7

function Ada.Strings.Wide_Unbounded.Wide_Equal_Case_Insensitive (Left, Right : Unbounded_Wide_String) return Boolean
  with Preelaborate;
