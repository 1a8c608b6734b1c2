--  RM G.1.2

with Ada.Numerics.Long_Complex_Types;
with Ada.Numerics.Generic_Complex_Elementary_Functions;

package Ada.Numerics.Long_Complex_Elementary_Functions is
  new Ada.Numerics.Generic_Complex_Elementary_Functions (Long_Complex_Types)
  with Pure;
