--  RM G.3.1

with Ada.Numerics.Generic_Real_Arrays;

package Ada.Numerics.Real_Arrays is new Ada.Numerics.Generic_Real_Arrays (Float) with Pure;
