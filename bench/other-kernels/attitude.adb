--  Quaternions and vectors as records with operators, in a filter for attitude.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Attitude is
   Seed  : Unsigned_32 := 63352 with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Vector is record
      X, Y, Z : Float;
   end record;
   type Quaternion is record
      W : Float;
      V : Vector;
   end record;

   function "+" (A, B : Vector) return Vector is (A.X + B.X, A.Y + B.Y, A.Z + B.Z);
   function "*" (S : Float; A : Vector) return Vector is (S * A.X, S * A.Y, S * A.Z);
   function Dot (A, B : Vector) return Float is (A.X * B.X + A.Y * B.Y + A.Z * B.Z);
   function Cross (A, B : Vector) return Vector is
     (A.Y * B.Z - A.Z * B.Y, A.Z * B.X - A.X * B.Z, A.X * B.Y - A.Y * B.X);
   function "*" (A, B : Quaternion) return Quaternion is
     (A.W * B.W - Dot (A.V, B.V), A.W * B.V + B.W * A.V + Cross (A.V, B.V));

   function Inverse_Root (X : Float) return Float is
      Guess : Float := 1.0 / (0.5 + 0.5 * X);
   begin
      for Step in 1 .. 3 loop
         Guess := Guess * (1.5 - 0.5 * X * Guess * Guess);
      end loop;
      return Guess;
   end Inverse_Root;

   function Normalised (Q : Quaternion) return Quaternion is
      Scale : constant Float := Inverse_Root (Q.W * Q.W + Dot (Q.V, Q.V));
   begin
      return (Scale * Q.W, Scale * Q.V);
   end Normalised;

   function Rotated (A : Vector; By : Quaternion) return Vector is
     (Quaternion'(By * (0.0, A) * (By.W, (-1.0) * By.V)).V);

   function Noise return Float is (Float (Random mod 201 - 100) / 400.0);

   function Measured return Vector is
      X : constant Float := Noise;
      Y : constant Float := Noise;
   begin
      return (X, Y, Noise);
   end Measured;

   Heading : Quaternion := (1.0, (0.0, 0.0, 0.0));
   Drift   : Vector := (0.0, 0.0, 0.0);
begin
   for Round in 1 .. 1000 loop
      declare
         Rate  : constant Vector := Measured;
         Error : constant Vector := Cross (Measured + (0.0, 0.0, 1.0), Rotated ((0.0, 0.0, 1.0), Heading));
      begin
         Drift := 0.9 * Drift + 0.01 * Error;
         Heading := Normalised (Heading * (1.0, 0.01 * (Rate + Drift + (-0.5) * Error)));
      end;
      if Round mod 100 = 0 then
         Sum := Sum * 31 + Unsigned_32'Mod (Integer (Heading.V.Z * 100.0));
      end if;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Attitude;
