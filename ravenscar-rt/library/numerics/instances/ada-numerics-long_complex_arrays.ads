--  RM G.3.2

with Ada.Numerics.Long_Complex_Types;
with Ada.Numerics.Generic_Complex_Arrays;
with Ada.Numerics.Long_Real_Arrays;

package Ada.Numerics.Long_Complex_Arrays is
  new Ada.Numerics.Generic_Complex_Arrays (Long_Real_Arrays, Long_Complex_Types)
  with Pure;
