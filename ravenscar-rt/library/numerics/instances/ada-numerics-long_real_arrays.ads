--  RM G.3.1

with Ada.Numerics.Generic_Real_Arrays;

package Ada.Numerics.Long_Real_Arrays is new Ada.Numerics.Generic_Real_Arrays (Long_Float) with Pure;
