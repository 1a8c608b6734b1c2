--  RM A.10.8

with Ada.Wide_Wide_Text_IO;

package Ada.Integer_Wide_Wide_Text_IO is new Ada.Wide_Wide_Text_IO.Integer_IO (Integer);
