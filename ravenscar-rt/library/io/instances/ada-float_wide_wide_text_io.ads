--  RM A.10.9

with Ada.Wide_Wide_Text_IO;

package Ada.Float_Wide_Wide_Text_IO is new Ada.Wide_Wide_Text_IO.Float_IO (Float);
