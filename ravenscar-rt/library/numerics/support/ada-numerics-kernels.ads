--  The approximations behind the elementary functions, in the precision of Float_Type.
--  Each reduces its argument exactly, or nearly so, and sums a Taylor series until the terms no longer count.

private generic
   type Float_Type is digits <>;
package Ada.Numerics.Kernels is
   pragma Pure;

   subtype Real is Float_Type'Base;

   Ln_2 : constant := 0.69314_71805_59945_30941_72321_21458_17656_80755;

   function Is_Single return Boolean is (Real'Machine_Mantissa <= 24) with Inline_Always;

   function Sqrt (X : Real) return Real with Inline;

   --  Sqrt (X**2 + Y**2), with no overflow or underflow on the way.
   function Hypotenuse (X, Y : Real) return Real;

   --  Exp (X + Correction) * 2**Scale
   function Exp (X : Real; Correction : Real := 0.0; Scale : Integer := 0) return Real;
   function Exp_Minus_One (X : Real) return Real;

   --  For a positive X or Left.
   function Log (X : Real) return Real;
   function Power (Left, Right : Real) return Real;

   --  Log (1.0 + X)
   function Log_One_Plus (X : Real) return Real;

   --  Quadrant right angles, plus Rest radians. Rest is at most about Pi / 4 either way.
   type Angle is record
      Quadrant : Integer;
      Rest     : Real;
   end record;

   function Reduce (Radians : Real) return Angle;
   function Reduce (X, Cycle : Real) return Angle;

   function Sin (Item : Angle) return Real;
   function Cos (Item : Angle) return Real is (Sin ((Item.Quadrant + 1, Item.Rest)));

   --  The angle of a point other than the origin. Cycle is 0.0 for radians.
   function Arctan (Y, X : Real; Cycle : Real := 0.0) return Real;

end Ada.Numerics.Kernels;
