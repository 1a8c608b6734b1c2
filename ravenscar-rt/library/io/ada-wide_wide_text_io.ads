--  RM A.11. The declarations are those of Generic_Wide_Text_IO.

with Ada.Generic_Wide_Text_IO;
with System.Text_Files;

package Ada.Wide_Wide_Text_IO is
   pragma No_Elaboration_Code_All;

   package Form_Of_Width is new Generic_Wide_Text_IO (Wide_Wide_Character, Wide_Wide_String, System.Text_Files.Wide_Wide);

   pragma Present (Form_Of_Width);
   pragma Conceal (Form_Of_Width, Handle_Of);
end Ada.Wide_Wide_Text_IO;
