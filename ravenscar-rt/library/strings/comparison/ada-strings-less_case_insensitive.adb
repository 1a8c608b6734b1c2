with Ada.Strings.Generic_Comparison;
with System.Unicode;

function Ada.Strings.Less_Case_Insensitive (Left, Right : String) return Boolean is
   package Shared is new Generic_Comparison (Character, String, System.Unicode.Latin_Lower);
begin
   return Shared.Compare (Left, Right) < 0;
end Ada.Strings.Less_Case_Insensitive;
