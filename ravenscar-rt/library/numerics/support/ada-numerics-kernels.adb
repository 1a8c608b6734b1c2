with Ada.Numerics.Angle_Reduction;
with Interfaces;
use Interfaces;

package body Ada.Numerics.Kernels is
   pragma Suppress (All_Checks);

   --  Ln_2 and Pi / 2 in parts, the leading ones so short that their products with small integers are exact.
   Ln_2_High : constant := 2_839.0 * 2.0**(-12);
   Ln_2_Long : constant := 762_123_384_785.0 * 2.0**(-40);
   Single_1  : constant := 3_216.0 * 2.0**(-11);
   Single_2  : constant := 13_176_794.0 * 2.0**(-23) - Single_1;
   Double_1  : constant := 52_707_178.0 * 2.0**(-25);
   Double_2  : constant := 3_537_118_876_014_220.0 * 2.0**(-51) - Double_1;

   --  The rest of each. These are named, since an operator of the formal type would round its operands first.
   Ln_2_Low   : constant := Ln_2 - Ln_2_High;
   Ln_2_Short : constant := Ln_2 - Ln_2_Long;
   Single_3   : constant := Pi / 2.0 - Single_1 - Single_2;
   Double_3   : constant := Pi / 2.0 - Double_1 - Double_2;

   function Ln_2_Head return Real is (if Is_Single then Ln_2_High else Ln_2_Long);
   function Ln_2_Tail return Real is (if Is_Single then Ln_2_Low else Ln_2_Short);

   function Single_Root (X : Float) return Float
     with Import, Convention => Intrinsic, External_Name => "__builtin_sqrtf";
   function Double_Root (X : Long_Float) return Long_Float
     with Import, Convention => Intrinsic, External_Name => "__builtin_sqrt";

   function Sqrt (X : Real) return Real is
     (if Is_Single then Real (Single_Root (Float (X))) else Real (Double_Root (Long_Float (X))));

   function Hypotenuse (X, Y : Real) return Real is
      Larger : constant Real := Real'Max (abs X, abs Y);

      Exponent : Integer;
   begin
      if X = 0.0 or Y = 0.0 or not (Larger <= Real'Last) then
         return Larger;
      elsif Larger in 2.0**(-50) .. 2.0**50 then
         return Sqrt (X * X + Y * Y);
      end if;
      Exponent := Real'Exponent (Larger);
      return Real'Scaling (Sqrt (Real'Scaling (X, -Exponent)**2 + Real'Scaling (Y, -Exponent)**2), Exponent);
   end Hypotenuse;

   --  (Exp (Z) - 1 - Z) / Z**2
   function Exp_Series (Z : Real) return Real is
      Sum : Real := 1.0 / 5_040.0;
   begin
      if not Is_Single then
         Sum := 1.0 / 6_227_020_800.0;
         Sum := 1.0 / 479_001_600.0 + Z * Sum;
         Sum := 1.0 / 39_916_800.0 + Z * Sum;
         Sum := 1.0 / 3_628_800.0 + Z * Sum;
         Sum := 1.0 / 362_880.0 + Z * Sum;
         Sum := 1.0 / 40_320.0 + Z * Sum;
         Sum := 1.0 / 5_040.0 + Z * Sum;
      end if;
      Sum := 1.0 / 720.0 + Z * Sum;
      Sum := 1.0 / 120.0 + Z * Sum;
      Sum := 1.0 / 24.0 + Z * Sum;
      Sum := 1.0 / 6.0 + Z * Sum;
      Sum := 1.0 / 2.0 + Z * Sum;
      return Sum;
   end Exp_Series;

   --  (Arctanh (S) - S) / S**3, where Z = S**2
   function Log_Series (Z : Real) return Real is
      Sum : Real := 1.0 / 11.0;
   begin
      if not Is_Single then
         Sum := 1.0 / 23.0;
         Sum := 1.0 / 21.0 + Z * Sum;
         Sum := 1.0 / 19.0 + Z * Sum;
         Sum := 1.0 / 17.0 + Z * Sum;
         Sum := 1.0 / 15.0 + Z * Sum;
         Sum := 1.0 / 13.0 + Z * Sum;
         Sum := 1.0 / 11.0 + Z * Sum;
      end if;
      Sum := 1.0 / 9.0 + Z * Sum;
      Sum := 1.0 / 7.0 + Z * Sum;
      Sum := 1.0 / 5.0 + Z * Sum;
      Sum := 1.0 / 3.0 + Z * Sum;
      return Sum;
   end Log_Series;

   --  (Sin (X) - X) / X**3, where Z = X**2
   function Sin_Series (Z : Real) return Real is
      Sum : Real := 1.0 / 362_880.0;
   begin
      if not Is_Single then
         Sum := 1.0 / 355_687_428_096_000.0;
         Sum := -1.0 / 1_307_674_368_000.0 + Z * Sum;
         Sum := 1.0 / 6_227_020_800.0 + Z * Sum;
         Sum := -1.0 / 39_916_800.0 + Z * Sum;
         Sum := 1.0 / 362_880.0 + Z * Sum;
      end if;
      Sum := -1.0 / 5_040.0 + Z * Sum;
      Sum := 1.0 / 120.0 + Z * Sum;
      Sum := -1.0 / 6.0 + Z * Sum;
      return Sum;
   end Sin_Series;

   --  (Cos (X) - 1) / X**2, where Z = X**2
   function Cos_Series (Z : Real) return Real is
      Sum : Real := -1.0 / 3_628_800.0;
   begin
      if not Is_Single then
         Sum := 1.0 / 20_922_789_888_000.0;
         Sum := -1.0 / 87_178_291_200.0 + Z * Sum;
         Sum := 1.0 / 479_001_600.0 + Z * Sum;
         Sum := -1.0 / 3_628_800.0 + Z * Sum;
      end if;
      Sum := 1.0 / 40_320.0 + Z * Sum;
      Sum := -1.0 / 720.0 + Z * Sum;
      Sum := 1.0 / 24.0 + Z * Sum;
      Sum := -1.0 / 2.0 + Z * Sum;
      return Sum;
   end Cos_Series;

   --  (Arctan (X) - X) / X**3, where Z = X**2
   function Arctan_Series (Z : Real) return Real is
      Sum : Real := -1.0 / 7.0;
   begin
      if not Is_Single then
         Sum := 1.0 / 17.0;
         Sum := -1.0 / 15.0 + Z * Sum;
         Sum := 1.0 / 13.0 + Z * Sum;
         Sum := -1.0 / 11.0 + Z * Sum;
         Sum := 1.0 / 9.0 + Z * Sum;
         Sum := -1.0 / 7.0 + Z * Sum;
      end if;
      Sum := 1.0 / 5.0 + Z * Sum;
      Sum := -1.0 / 3.0 + Z * Sum;
      return Sum;
   end Arctan_Series;

   function Exp (X : Real; Correction : Real := 0.0; Scale : Integer := 0) return Real is
      Doublings : Integer;
      Rest      : Real;
   begin
      if not (abs X < 1_000.0) then
         return (if X < 0.0 then 0.0 else X * Real'Last);
      end if;
      Doublings := Integer (X * (1.0 / Ln_2));
      Rest := (X - Real (Doublings) * Ln_2_Head) + (Correction - Real (Doublings) * Ln_2_Tail);
      return Real'Scaling (1.0 + (Rest + Rest * Rest * Exp_Series (Rest)), Doublings + Scale);
   end Exp;

   function Exp_Minus_One (X : Real) return Real is
     (if abs X < Ln_2 / 2.0 then X + X * X * Exp_Series (X) else Exp (X) - 1.0);

   --  X = (1.0 + Excess) * 2**Exponent, where the first factor lies between Sqrt (0.5) and Sqrt (2.0).
   procedure Split (X : Real; Excess, Exponent : out Real) is
      Fraction : constant Real := Real'Fraction (X);
   begin
      Excess := (if Fraction < 0.707_106_781 then 2.0 * Fraction else Fraction) - 1.0;
      Exponent := Real (Integer'(Real'Exponent (X)) - Boolean'Pos (Fraction < 0.707_106_781));
   end Split;

   function Log (X : Real) return Real is
      Excess, Exponent, S : Real;
   begin
      if not (X <= Real'Last) then
         return X;
      end if;
      Split (X, Excess, Exponent);
      S := Excess / (2.0 + Excess);
      --  The logarithm is 2 * Arctanh (S), and 2 * S = Excess - S * Excess.
      return Exponent * Ln_2_Head + (Excess - (S * (Excess - 2.0 * S * S * Log_Series (S * S)) - Exponent * Ln_2_Tail));
   end Log;

   function Log_One_Plus (X : Real) return Real is
      Sum : constant Real := 1.0 + X;
   begin
      return (if Sum = 1.0 or Sum > Real'Last then X else Log (Sum) * (X / (Sum - 1.0)));
   end Log_One_Plus;

   --  A * B minus its rounded value, exactly.
   function Product_Error (A, B : Real) return Real is

      function Upper_Half (X : Real) return Real is
         Spread : constant Real := X * (if Is_Single then 2.0**12 + 1.0 else 2.0**27 + 1.0);
      begin
         return Spread - (Spread - X);
      end Upper_Half;

      A1 : constant Real := Upper_Half (A);
      B1 : constant Real := Upper_Half (B);
   begin
      return (((A1 * B1 - A * B) + A1 * (B - B1)) + (A - A1) * B1) + (A - A1) * (B - B1);
   end Product_Error;

   --  The logarithm is kept as High + Low, since Right magnifies its error.
   function Power (Left, Right : Real) return Real is
      Excess, Exponent, S, S_Error, Head, High, Low : Real;
   begin
      if not (Left <= Real'Last) then
         return Exp (Right * Left);
      end if;
      Split (Left, Excess, Exponent);
      S := Excess / (2.0 + Excess);
      S_Error := (((Excess - 2.0 * S) - S * Excess) - Product_Error (S, Excess)) / (2.0 + Excess);
      Head := Exponent * Ln_2_Head + 2.0 * S;
      Low :=
        (2.0 * S - (Head - Exponent * Ln_2_Head)) + Exponent * Ln_2_Tail
          + 2.0 * (S_Error + S * S * (S_Error + S * Log_Series (S * S)));
      High := Head + Low;
      Low := Low - (High - Head);
      if not (abs (Right * High) < 1_000.0) then
         return Exp (Right * High);
      end if;
      return Exp (Right * High, Correction => Product_Error (Right, High) + Right * Low);
   end Power;

   function Reduce_Exactly (Radians : Real) return Angle is
      Scaled : constant Real := Real'Fraction (abs Radians) * 2.0**21;
      Head   : constant Real := Real'Truncation (Scaled);
      Found  : constant Angle_Reduction.Remainder :=
        Angle_Reduction.Reduce
          (Unsigned_32 (Head), Unsigned_32 ((Scaled - Head) * 2.0**32), Integer'(Real'Exponent (Radians)) - 53);
      Rest   : constant Real := Real'Scaling (Real (Found.High) + Real (Found.Low) * 2.0**(-32), Found.Exponent);
   begin
      return
        ((if Radians < 0.0 then -Found.Quadrant else Found.Quadrant),
         (if Found.Negative = (Radians < 0.0) then Rest else -Rest));
   end Reduce_Exactly;

   function Reduce (Radians : Real) return Angle is
      Count, Rest : Real;
   begin
      if abs Radians <= Pi / 4.0 then
         return (0, Radians);
      elsif not (abs Radians <= Real'Last) then
         return (0, Radians - Radians);
      elsif abs Radians < (if Is_Single then 2.0**12 else 2.0**26) then
         Count := Real (Integer (Radians * (2.0 / Pi)));
         if Is_Single then
            Rest := ((Radians - Count * Single_1) - Count * Single_2) - Count * Single_3;
         else
            Rest := ((Radians - Count * Double_1) - Count * Double_2) - Count * Double_3;
         end if;
         if abs Rest > abs Count * (if Is_Single then 2.0**(-20) else 2.0**(-48)) then
            return (Integer (Count), Rest);
         end if;
      end if;
      return Reduce_Exactly (Radians);
   end Reduce;

   function Reduce (X, Cycle : Real) return Angle is
      Part  : constant Real := Real'Remainder (X, Cycle);
      Count : Integer;
   begin
      if Part /= Part then
         return (0, Part);
      end if;
      Count := Integer (4.0 * (Part / Cycle));
      return (Count, (if Count = 0 then Part else Part - Real (Count) * (Cycle / 4.0)) / Cycle * (2.0 * Pi));
   end Reduce;

   function Sin (Item : Angle) return Real is
      X     : constant Real := Item.Rest;
      Z     : constant Real := X * X;
      Value : constant Real :=
        (if Item.Quadrant mod 2 = 1 then 1.0 + Z * Cos_Series (Z) elsif Z = 0.0 then X else X + X * Z * Sin_Series (Z));
   begin
      return (if Item.Quadrant mod 4 >= 2 then -Value else Value);
   end Sin;

   --  For X from 0.0 to 1.0.
   function Small_Arctan (X : Real) return Real is
      Of_Eighths : constant array (0 .. 8) of Real :=
        (0.0, 0.12435_49945_46761_43503, 0.24497_86631_26864_15417, 0.35877_06702_70572_22039,
         0.46364_76090_00806_11621, 0.55859_93153_43562_43597, 0.64350_11087_93284_38680, 0.71882_99996_21624_50541,
         Pi / 4.0);
      Eighths    : constant Natural := (if X <= 1.0 then Integer (Real'Max (8.0 * X - 0.5, 0.0)) else 0);
      Near       : constant Real := Real (Eighths) / 8.0;
      Rest       : constant Real := (X - Near) / (1.0 + X * Near);
   begin
      return Of_Eighths (Eighths) + (Rest + Rest * (Rest * Rest) * Arctan_Series (Rest * Rest));
   end Small_Arctan;

   function Arctan (Y, X : Real; Cycle : Real := 0.0) return Real is
      Is_Steep    : constant Boolean := abs Y > abs X;
      Right_Angle : constant Real := (if Cycle = 0.0 then Pi / 2.0 else Cycle / 4.0);
      Result      : Real := Small_Arctan (if Is_Steep then abs (X / Y) else abs (Y / X));
   begin
      if Cycle /= 0.0 then
         Result := Result * (0.5 / Pi) * Cycle;
      end if;
      if Is_Steep then
         Result := (if X < 0.0 then Right_Angle + Result else Right_Angle - Result);
      elsif X < 0.0 then
         Result := 2.0 * Right_Angle - Result;
      end if;
      return Real'Copy_Sign (Result, Y);
   end Arctan;

end Ada.Numerics.Kernels;
