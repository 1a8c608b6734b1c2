--  RM G.1.3

with Ada.Numerics.Long_Complex_Types;
with Ada.Text_IO.Complex_IO;

package Ada.Long_Complex_Text_IO is new Ada.Text_IO.Complex_IO (Ada.Numerics.Long_Complex_Types);
