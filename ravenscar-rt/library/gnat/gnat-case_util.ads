--  Changing the case of Latin-1 letters.

with Ada.Characters.Handling;

package GNAT.Case_Util is
   pragma Pure;

   function To_Upper (A : Character) return Character renames Ada.Characters.Handling.To_Upper;
   function To_Lower (A : Character) return Character renames Ada.Characters.Handling.To_Lower;

   procedure To_Upper (A : in out String);
   procedure To_Lower (A : in out String);

   --  Upper case at the start and after each underscore, and lower case elsewhere.
   procedure To_Mixed (A : in out String);

   --  The results have the bounds of A.
   function To_Upper (A : String) return String;
   function To_Lower (A : String) return String;
   function To_Mixed (A : String) return String;

end GNAT.Case_Util;
