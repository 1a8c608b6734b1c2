--  RM A.10.8

with Ada.Wide_Text_IO;

package Ada.Long_Integer_Wide_Text_IO is new Ada.Wide_Text_IO.Integer_IO (Long_Integer);
