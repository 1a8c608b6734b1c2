package body Interfaces.Fortran is

   function To_Fortran (Item : Character) return Character_Set is (Character_Set (Item));
   function To_Ada (Item : Character_Set) return Character is (Character (Item));

   procedure To_Fortran (Item : String; Target : out Fortran_Character; Last : out Natural) is
   begin
      if Item'Length > Target'Length then
         raise Constraint_Error with "the target is too short";
      end if;
      Last := 0;
      for Index in Item'Range loop
         Last := Target'First + (Index - Item'First);
         Target (Last) := To_Fortran (Item (Index));
      end loop;
   end To_Fortran;

   function To_Fortran (Item : String) return Fortran_Character is
      Last : Natural;
   begin
      return Result : Fortran_Character (1 .. Item'Length) do
         To_Fortran (Item, Result, Last);
      end return;
   end To_Fortran;

   procedure To_Ada (Item : Fortran_Character; Target : out String; Last : out Natural) is
   begin
      if Item'Length > Target'Length then
         raise Constraint_Error with "the target is too short";
      end if;
      Last := 0;
      for Index in Item'Range loop
         Last := Target'First + (Index - Item'First);
         Target (Last) := To_Ada (Item (Index));
      end loop;
   end To_Ada;

   function To_Ada (Item : Fortran_Character) return String is
      Last : Natural;
   begin
      return Result : String (1 .. Item'Length) do
         To_Ada (Item, Result, Last);
      end return;
   end To_Ada;

end Interfaces.Fortran;
