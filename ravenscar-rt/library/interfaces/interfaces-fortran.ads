--  RM B.5

with Ada.Numerics.Generic_Complex_Types;
pragma Elaborate_All (Ada.Numerics.Generic_Complex_Types);

package Interfaces.Fortran is
   pragma Pure (Fortran);

   type Fortran_Integer is range -2**31 .. 2**31 - 1;

   type Real is digits 6;
   type Double_Precision is digits 15;

   type Logical is new Boolean with Size => 32;

   package Single_Precision_Complex_Types is new Ada.Numerics.Generic_Complex_Types (Real);

   type Complex is new Single_Precision_Complex_Types.Complex;

   subtype Imaginary is Single_Precision_Complex_Types.Imaginary;
   i : Imaginary renames Single_Precision_Complex_Types.i;
   j : Imaginary renames Single_Precision_Complex_Types.j;

   type Character_Set is new Character;

   type Fortran_Character is array (Positive range <>) of Character_Set with Pack;

   function To_Fortran (Item : Character) return Character_Set;
   function To_Ada (Item : Character_Set) return Character;

   function To_Fortran (Item : String) return Fortran_Character;
   function To_Ada (Item : Fortran_Character) return String;

   procedure To_Fortran (Item : String; Target : out Fortran_Character; Last : out Natural);

   procedure To_Ada (Item : Fortran_Character; Target : out String; Last : out Natural);

end Interfaces.Fortran;
