--  Divides an angle of any size by a right angle, with enough bits of Pi that no cancellation matters.

with Interfaces;
use Interfaces;

private package Ada.Numerics.Angle_Reduction is
   pragma Pure;

   --  The angle is Quadrant right angles, modulo 4, plus or minus (High + Low / 2**32) * 2**Exponent radians.
   type Remainder is record
      Quadrant  : Integer;
      Negative  : Boolean;
      High, Low : Unsigned_32;
      Exponent  : Integer;
   end record;

   --  For the angle (High * 2**32 + Low) * 2**Exponent, which is at least 1/2.
   function Reduce (High, Low : Unsigned_32; Exponent : Integer) return Remainder;

end Ada.Numerics.Angle_Reduction;
