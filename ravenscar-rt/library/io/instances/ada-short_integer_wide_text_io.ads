--  RM A.10.8

with Ada.Wide_Text_IO;

package Ada.Short_Integer_Wide_Text_IO is new Ada.Wide_Text_IO.Integer_IO (Short_Integer);
