--  Hashing and comparison of strings of any width, after Fold is applied to each code (RM A.4.9, A.4.10).

with Ada.Containers;

private generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
   with function Fold (Code : Integer) return Integer;
package Ada.Strings.Generic_Comparison is
   pragma Pure;

   function Hash (Key : Text) return Containers.Hash_Type;

   --  Negative, zero or positive.
   function Compare (Left, Right : Text) return Integer;

end Ada.Strings.Generic_Comparison;
