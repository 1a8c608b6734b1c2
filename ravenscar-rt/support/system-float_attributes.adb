with Ada.Unchecked_Conversion;
with System.Exceptions;

package body System.Float_Attributes is
   pragma Suppress (All_Checks);

   function To_Bits is new Ada.Unchecked_Conversion (Real, Bits);
   function To_Real is new Ada.Unchecked_Conversion (Bits, Real);

   function Stored return Natural is (Real'Machine_Mantissa - 1) with Inline_Always;
   function Bias return Integer is (Real'Machine_Emax - 1) with Inline_Always;
   function Hidden_Bit return Bits is (Shift_Left (1, Stored)) with Inline_Always;
   function Sign_Bit return Bits is (Bits'Last / 2 + 1) with Inline_Always;
   function Infinity return Bits is (Sign_Bit - Hidden_Bit) with Inline_Always;

   function Sign_Of (X : Real) return Bits is (To_Bits (X) and Sign_Bit) with Inline_Always;
   function Magnitude (X : Real) return Bits is (To_Bits (X) and not Sign_Bit) with Inline_Always;
   function Biased (X : Real) return Integer is (Integer (Shift_Right (Magnitude (X), Stored))) with Inline_Always;

   --  Whether X is a zero, an infinity or a NaN.
   function Is_Special (X : Real) return Boolean is (Magnitude (X) - 1 >= Infinity - 1);

   --  For any other X, the magnitude is Mantissa * 2**(Power - Stored - 1), and Mantissa has the hidden bit.
   procedure Unpack (X : Real; Mantissa : out Bits; Power : out Integer) is
   begin
      Mantissa := To_Bits (X) and (Hidden_Bit - 1);
      Power := Integer'Max (Biased (X), 1) - Bias + 1;
      if Biased (X) /= 0 then
         Mantissa := Mantissa + Hidden_Bit;
      end if;
      while Mantissa < Hidden_Bit loop
         Mantissa := Mantissa * 2;
         Power := Power - 1;
      end loop;
   end Unpack;

   function Pack (Sign, Mantissa : Bits; Power : Integer) return Real is
      Field : constant Integer := Power + Bias - 1;
      Lost  : constant Integer := Integer'Min (1 - Field, Stored + 2);
   begin
      if Field > 2 * Bias then
         return To_Real (Sign + Infinity);
      elsif Field > 0 then
         return To_Real (Sign + Shift_Left (Bits (Field - 1), Stored) + Mantissa);
      end if;
      --  A subnormal number, rounded to even at a half.
      return
        To_Real
          (Sign + Shift_Right (Mantissa + Shift_Left (1, Lost - 1) - 1 + Shift_Right (Mantissa, Lost) mod 2, Lost));
   end Pack;

   --  Keeps sums of exponents from overflowing.
   function Clamp (Power : Integer) return Integer is (Integer'Max (-10_000, Integer'Min (Power, 10_000)));

   function Exponent (X : Real) return Integer is
      Mantissa : Bits;
      Power    : Integer := 0;
   begin
      if not Is_Special (X) then
         Unpack (X, Mantissa, Power);
      end if;
      return Power;
   end Exponent;

   function Compose (Fraction : Real; Exponent : Integer) return Real is
      Mantissa : Bits;
      Power    : Integer;
   begin
      if Is_Special (Fraction) then
         return Fraction;
      end if;
      Unpack (Fraction, Mantissa, Power);
      return Pack (Sign_Of (Fraction), Mantissa, Clamp (Exponent));
   end Compose;

   function Fraction (X : Real) return Real is
   begin
      return Compose (X, 0);
   end Fraction;

   function Scaling (X : Real; Adjustment : Integer) return Real is
   begin
      return Compose (X, Exponent (X) + Clamp (Adjustment));
   end Scaling;

   function Copy_Sign (Value, Sign : Real) return Real is
   begin
      return To_Real (Magnitude (Value) + Sign_Of (Sign));
   end Copy_Sign;

   --  The bits of X that are worth less than 1. The magnitude of X is at least 1.
   function Fraction_Mask (X : Real) return Bits is
     (Shift_Right (Hidden_Bit - 1, Integer'Min (Biased (X) - Bias, Stored)));

   function Truncation (X : Real) return Real is
   begin
      return To_Real (if Biased (X) < Bias then Sign_Of (X) else To_Bits (X) and not Fraction_Mask (X));
   end Truncation;

   function Away_From_Zero (X : Real) return Real is
   begin
      if Biased (X) < Bias then
         return (if Magnitude (X) = 0 then X else Copy_Sign (1.0, X));
      end if;
      return To_Real ((To_Bits (X) + Fraction_Mask (X)) and not Fraction_Mask (X));
   end Away_From_Zero;

   function Floor (X : Real) return Real is
   begin
      return (if Sign_Of (X) = 0 then Truncation (X) else Away_From_Zero (X));
   end Floor;

   function Ceiling (X : Real) return Real is
   begin
      return (if Sign_Of (X) = 0 then Away_From_Zero (X) else Truncation (X));
   end Ceiling;

   function Rounding (X : Real) return Real is
   begin
      if Biased (X) < Bias then
         return Copy_Sign ((if Biased (X) = Bias - 1 then 1.0 else 0.0), X);
      end if;
      return To_Real ((To_Bits (X) + (Fraction_Mask (X) + 1) / 2) and not Fraction_Mask (X));
   end Rounding;

   function Unbiased_Rounding (X : Real) return Real is
      Mask : Bits;
   begin
      if Biased (X) < Bias then
         return Copy_Sign ((if Magnitude (X) > To_Bits (0.5) then 1.0 else 0.0), X);
      end if;
      --  Below 2, the bit above the fraction is the exponent's lowest, which is set just as the hidden bit is.
      Mask := Fraction_Mask (X);
      if (To_Bits (X) and (2 * Mask + 1)) = (Mask + 1) / 2 then
         return Truncation (X);
      end if;
      return Rounding (X);
   end Unbiased_Rounding;

   function Leading_Part (X : Real; Radix_Digits : Integer) return Real is
      Mantissa : Bits;
      Power    : Integer;
   begin
      if Radix_Digits <= 0 then
         Exceptions.Fail (Exceptions.Out_Of_Range);
      elsif Is_Special (X) or else Radix_Digits > Stored then
         return X;
      end if;
      Unpack (X, Mantissa, Power);
      return Pack (Sign_Of (X), Mantissa and not Shift_Right (Hidden_Bit - 1, Radix_Digits - 1), Power);
   end Leading_Part;

   function Succ (X : Real) return Real is
   begin
      if Magnitude (X) >= Infinity then
         return X;
      elsif To_Bits (X) = Infinity - 1 then
         Exceptions.Fail (Exceptions.Overflow);
      end if;
      return To_Real (if To_Bits (X) > Sign_Bit then To_Bits (X) - 1 else Magnitude (X) + 1);
   end Succ;

   function Pred (X : Real) return Real is
   begin
      return -Succ (-X);
   end Pred;

   function Adjacent (X, Towards : Real) return Real is
   begin
      return (if Towards > X then Succ (X) elsif Towards < X then Pred (X) else X);
   end Adjacent;

   function Remainder (X, Y : Real) return Real is
      Rest, Divisor        : Bits;
      Power, Divisor_Power : Integer;
      Sign                 : Bits := Sign_Of (X);
      Is_Odd               : Boolean := False;  --  The quotient
   begin
      if Magnitude (Y) = 0 then
         Exceptions.Fail (Exceptions.Division_By_Zero);
      elsif Is_Special (X) or else Is_Special (Y) then
         return X;
      end if;
      Unpack (X, Rest, Power);
      Unpack (Y, Divisor, Divisor_Power);
      if Power < Divisor_Power - 1 then
         return X;
      elsif Power < Divisor_Power then
         Divisor := Divisor * 2;
      else
         loop
            Is_Odd := Rest >= Divisor;
            if Is_Odd then
               Rest := Rest - Divisor;
            end if;
            exit when Power = Divisor_Power;
            Rest := Rest * 2;
            Power := Power - 1;
         end loop;
      end if;

      if Rest = 0 then
         return To_Real (Sign);
      elsif 2 * Rest > Divisor or else (2 * Rest = Divisor and then Is_Odd) then
         Rest := Divisor - Rest;
         Sign := Sign xor Sign_Bit;
      end if;
      while Rest < Hidden_Bit loop
         Rest := Rest * 2;
         Power := Power - 1;
      end loop;
      return Pack (Sign, Rest, Power);
   end Remainder;

end System.Float_Attributes;
