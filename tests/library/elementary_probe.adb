with Ada.Numerics.Generic_Elementary_Functions;
with Ada.Text_IO;
with Probes;
use Probes;
with Samples;
use Samples;

procedure Elementary_Probe is
   package Functions is new Ada.Numerics.Generic_Elementary_Functions (Real);
   use Functions;

   subtype Choice is Natural range 0 .. 16;

   function Apply (Which : Choice; X, Y : Real) return Real is
     (case Which is
      when 0 => Sqrt (X),
      when 1 => Log (X),
      when 2 => Exp (X),
      when 3 => X**Y,
      when 4 => Sin (X),
      when 5 => Cos (X),
      when 6 => Tan (X),
      when 7 => Cot (X),
      when 8 => Arcsin (X),
      when 9 => Arccos (X),
      when 10 => Arctan (X, Y),
      when 11 => Sinh (X),
      when 12 => Cosh (X),
      when 13 => Tanh (X),
      when 14 => Arcsinh (X),
      when 15 => Arccosh (X),
      when 16 => Arctanh (X));

   Pairs : constant Natural := Bits'Length / 2;
begin
   for Pair in 0 .. Pairs - 1 loop
      Put (Apply (Pair * (Choice'Last + 1) / Pairs, Sample (2 * Pair), Sample (2 * Pair + 1)));
      Ada.Text_IO.New_Line;
   end loop;
end Elementary_Probe;
