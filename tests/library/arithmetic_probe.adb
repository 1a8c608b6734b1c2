with Ada.Numerics.Generic_Elementary_Functions;
with Ada.Text_IO;
with Probes;
use Probes;
with Samples;
use Samples;

procedure Arithmetic_Probe is
   package Functions is new Ada.Numerics.Generic_Elementary_Functions (Real);
   X, Y : Real;
begin
   for Pair in 0 .. Bits'Length / 2 - 1 loop
      X := Sample (2 * Pair);
      Y := Sample (2 * Pair + 1);
      Put (X + Y);
      Put (X - Y);
      Put (X * Y);
      Put (X / Y);
      Put (Functions.Sqrt (abs X));
      Put (Real (Float (X)));
      Put (if abs X < 2.0**62 then Real (Long_Long_Integer (X)) else 0.0);
      Put (Real (Boolean'Pos (X < Y) + 2 * Boolean'Pos (X <= Y) + 4 * Boolean'Pos (X = Y)));
      Ada.Text_IO.New_Line;
   end loop;
end Arithmetic_Probe;
