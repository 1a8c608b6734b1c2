with Ada.Numerics.Kernels;

package body Ada.Numerics.Generic_Elementary_Functions is

   package Core is new Kernels (Float_Type);
   subtype Real is Core.Real;

   --  Beyond this, Exp (-X) is nothing beside Exp (X), nor 1.0 beside the square of Huge.
   Large : constant := 20.0;
   Huge  : constant := 2.0**28;

   procedure Reject (Condition : Boolean) is
   begin
      if Condition then
         raise Argument_Error;
      end if;
   end Reject;

   procedure Check_Pole (Condition : Boolean) is
   begin
      if Condition then
         raise Constraint_Error with "the function has a pole there";
      end if;
   end Check_Pole;

   function Checked (Cycle : Real) return Real is
   begin
      Reject (Cycle <= 0.0);
      return Cycle;
   end Checked;

   function Quotient (Left, Right : Real) return Real is
   begin
      Check_Pole (Right = 0.0);
      return Left / Right;
   end Quotient;

   function Sqrt (X : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (X < 0.0);
      return Core.Sqrt (X);
   end Sqrt;

   function Log (X : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (X < 0.0);
      Check_Pole (X = 0.0);
      return Core.Log (X);
   end Log;

   function Log (X, Base : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (Base <= 0.0 or Base = 1.0);
      return Log (X) / Core.Log (Base);
   end Log;

   function Exp (X : Float_Type'Base) return Float_Type'Base is (Core.Exp (X));

   function "**" (Left, Right : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (Left < 0.0 or (Left = 0.0 and Right = 0.0));
      Check_Pole (Left = 0.0 and Right < 0.0);
      return
        (if Right = 0.0 then 1.0 elsif Left = 0.0 or Left = 1.0 or Right = 1.0 then Left else Core.Power (Left, Right));
   end "**";

   function Tan (Item : Core.Angle) return Real is (Quotient (Core.Sin (Item), Core.Cos (Item)));
   function Cot (Item : Core.Angle) return Real is (Quotient (Core.Cos (Item), Core.Sin (Item)));

   function Sin (X : Float_Type'Base) return Float_Type'Base is (Core.Sin (Core.Reduce (X)));
   function Sin (X, Cycle : Float_Type'Base) return Float_Type'Base is (Core.Sin (Core.Reduce (X, Checked (Cycle))));
   function Cos (X : Float_Type'Base) return Float_Type'Base is (Core.Cos (Core.Reduce (X)));
   function Cos (X, Cycle : Float_Type'Base) return Float_Type'Base is (Core.Cos (Core.Reduce (X, Checked (Cycle))));
   function Tan (X : Float_Type'Base) return Float_Type'Base is (Tan (Core.Reduce (X)));
   function Tan (X, Cycle : Float_Type'Base) return Float_Type'Base is (Tan (Core.Reduce (X, Checked (Cycle))));
   function Cot (X : Float_Type'Base) return Float_Type'Base is (Cot (Core.Reduce (X)));
   function Cot (X, Cycle : Float_Type'Base) return Float_Type'Base is (Cot (Core.Reduce (X, Checked (Cycle))));

   --  The cosine that goes with a sine, or the reverse.
   function Complement (X : Real) return Real is (Sqrt ((1.0 - X) * (1.0 + X)));

   function Arcsin (X : Float_Type'Base) return Float_Type'Base is (Core.Arctan (X, Complement (X)));
   function Arcsin (X, Cycle : Float_Type'Base) return Float_Type'Base is
     (Core.Arctan (X, Complement (X), Checked (Cycle)));
   function Arccos (X : Float_Type'Base) return Float_Type'Base is (Core.Arctan (Complement (X), X));
   function Arccos (X, Cycle : Float_Type'Base) return Float_Type'Base is
     (Core.Arctan (Complement (X), X, Checked (Cycle)));

   function Arctan (Y : Float_Type'Base; X : Float_Type'Base := 1.0) return Float_Type'Base is
   begin
      Reject (X = 0.0 and Y = 0.0);
      return Core.Arctan (Y, X);
   end Arctan;

   function Arctan (Y : Float_Type'Base; X : Float_Type'Base := 1.0; Cycle : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (X = 0.0 and Y = 0.0);
      return Core.Arctan (Y, X, Checked (Cycle));
   end Arctan;

   function Arccot (X : Float_Type'Base; Y : Float_Type'Base := 1.0) return Float_Type'Base is (Arctan (Y, X));
   function Arccot (X : Float_Type'Base; Y : Float_Type'Base := 1.0; Cycle : Float_Type'Base) return Float_Type'Base is
     (Arctan (Y, X, Cycle));

   function Sinh (X : Float_Type'Base) return Float_Type'Base is
      Excess : Real;
   begin
      if abs X > Large then
         return Real'Copy_Sign (Core.Exp (abs X, Scale => -1), X);
      end if;
      Excess := Core.Exp_Minus_One (abs X);
      return Real'Copy_Sign (0.5 * (Excess + Excess / (Excess + 1.0)), X);
   end Sinh;

   function Cosh (X : Float_Type'Base) return Float_Type'Base is
      Half : constant Real := Core.Exp (abs X, Scale => -1);
   begin
      return (if Half + 0.25 / Half < 1.0 then 1.0 else Half + 0.25 / Half);
   end Cosh;

   function Tanh (X : Float_Type'Base) return Float_Type'Base is
      Excess : Real;
   begin
      if abs X > Large then
         return Real'Copy_Sign (1.0, X);
      end if;
      Excess := Core.Exp_Minus_One (2.0 * abs X);
      return Real'Copy_Sign (Excess / (Excess + 2.0), X);
   end Tanh;

   function Coth (X : Float_Type'Base) return Float_Type'Base is (Quotient (1.0, Tanh (X)));

   function Arcsinh (X : Float_Type'Base) return Float_Type'Base is
     (Real'Copy_Sign
      ((if abs X > Huge then Core.Log (abs X) + Core.Ln_2
        else Core.Log_One_Plus (abs X + X * X / (1.0 + Core.Sqrt (1.0 + X * X)))),
       X));

   function Arccosh (X : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (X < 1.0);
      return
        (if X > Huge then Core.Log (X) + Core.Ln_2
         else Core.Log_One_Plus ((X - 1.0) + Core.Sqrt ((X - 1.0) * (X + 1.0))));
   end Arccosh;

   function Arctanh (X : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (abs X > 1.0);
      return Real'Copy_Sign (0.5 * Core.Log_One_Plus (Quotient (2.0 * abs X, 1.0 - abs X)), X);
   end Arctanh;

   function Arccoth (X : Float_Type'Base) return Float_Type'Base is
   begin
      Reject (abs X < 1.0);
      return Real'Copy_Sign (0.5 * Core.Log_One_Plus (Quotient (2.0, abs X - 1.0)), X);
   end Arccoth;

end Ada.Numerics.Generic_Elementary_Functions;
