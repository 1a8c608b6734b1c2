--  Each operation works out a significand with its leading bit at 62, whose ten spare bits decide the rounding.
--  The lowest of them is sticky: it is set if anything at all was lost below it.

with System.Long_Division;

package body System.Soft_Double is
   pragma Suppress (All_Checks);

   Sign_Bit      : constant := 2**63;
   Hidden_Bit    : constant := 2**52;
   Infinity      : constant := 16#7FF# * 2**52;
   Not_A_Number  : constant := Infinity + 2**51;
   Bias          : constant := 1023;
   Last_Exponent : constant := 2046;

   function Sign (Value : Double) return Double is (Value and Sign_Bit) with Inline_Always;
   function Unsigned (Value : Double) return Double is (Value and (Sign_Bit - 1)) with Inline_Always;
   function Is_Finite (Value : Double) return Boolean is (High (Unsigned (Value)) < High (Infinity)) with Inline_Always;
   function Is_NaN (Value : Double) return Boolean is (Unsigned (Value) > Infinity) with Inline_Always;

   function Biased_Exponent (Value : Double) return Integer is (Integer (Shift_Right (High (Value), 20) and 16#7FF#))
     with Inline_Always;

   function Sticky (Lost : Boolean) return Long_Word is (Boolean'Pos (Lost)) with Inline_Always;

   function Shift_Right_Sticky (Value : Long_Word; Amount : Natural) return Long_Word with Inline;

   function Shift_Right_Sticky (Value : Long_Word; Amount : Natural) return Long_Word is
   begin
      if Amount < 32 then
         return Shift_Right (Value, Amount) or Sticky (Shift_Left (Low (Value), 32 - Amount) /= 0);
      elsif Amount < 64 then
         return Long_Word (Shift_Right (High (Value), Amount - 32))
           or Sticky ((Shift_Left (High (Value), 64 - Amount) or Low (Value)) /= 0);
      else
         return Sticky (Value /= 0);
      end if;
   end Shift_Right_Sticky;

   --  Splits a finite number other than zero. The significand's leading bit is at 52.
   procedure Unpack (Value : Double; Exponent : out Integer; Significand : out Long_Word) with Inline_Always;

   procedure Unpack (Value : Double; Exponent : out Integer; Significand : out Long_Word) is
   begin
      Exponent := Biased_Exponent (Value);
      Significand := Value and (Hidden_Bit - 1);
      if Exponent /= 0 then
         Significand := Significand or Hidden_Bit;
      else
         Exponent := 12 - Long_Leading_Zeros (Significand);
         Significand := Shift_Left (Significand, 1 - Exponent);
      end if;
   end Unpack;

   --  The hidden bit, and any carry from rounding, add themselves to the exponent.
   function Round (Exponent : Integer; Significand : Long_Word) return Double is
     (Join (Shift_Left (Word (Exponent - 1), 20), 0)
      + Shift_Right (Significand + Long_Word (511 + (Shift_Right (Low (Significand), 10) and 1)), 10))
     with Inline_Always;

   function Pack_Extreme (Exponent : Integer; Significand : Long_Word) return Double with No_Inline;

   function Pack_Extreme (Exponent : Integer; Significand : Long_Word) return Double is
   begin
      if Exponent > Last_Exponent then
         return Infinity;
      end if;
      return Round (1, Shift_Right_Sticky (Significand, 1 - Exponent));
   end Pack_Extreme;

   function Pack (Exponent : Integer; Significand : Long_Word) return Double is
     (if Exponent in 1 .. Last_Exponent then Round (Exponent, Significand) else Pack_Extreme (Exponent, Significand))
     with Inline_Always;

   function Add (Left, Right : Double) return Double is
      Large                          : Double := Left;
      Small                          : Double := Right;
      Exponent, Small_Exponent, Lead : Integer;
      Sum, Addend                    : Long_Word;
   begin
      if Unsigned (Left) < Unsigned (Right) then
         Large := Right;
         Small := Left;
      end if;
      if not Is_Finite (Large) then
         return (if (Large xor Small) = Sign_Bit then Not_A_Number else Large);
      elsif Unsigned (Small) = 0 then
         return (if Unsigned (Large) = 0 then Large and Small else Large);
      end if;

      Unpack (Large, Exponent, Sum);
      Unpack (Small, Small_Exponent, Addend);
      Sum := Shift_Left (Sum, 10);
      Addend := Shift_Right_Sticky (Shift_Left (Addend, 10), Exponent - Small_Exponent);
      if not Is_Negative (Large xor Small) then
         Sum := Sum + Addend;
         if Is_Negative (Sum) then
            Sum := Shift_Right (Sum, 1) or (Sum and 1);
            Exponent := Exponent + 1;
         end if;
      else
         Sum := Sum - Addend;
         if High (Sum) < 2**30 then
            if Sum = 0 then
               return 0;
            end if;
            Lead := Long_Leading_Zeros (Sum) - 1;
            Sum := Shift_Left (Sum, Lead);
            Exponent := Exponent - Lead;
         end if;
      end if;
      return Sign (Large) or Pack (Exponent, Sum);
   end Add;

   function Subtract (Left, Right : Double) return Double is
   begin
      return Add (Left, Right xor Sign_Bit);
   end Subtract;

   function Product (Left, Right : Word) return Long_Word is (Long_Word (Left) * Long_Word (Right)) with Inline_Always;

   function Multiply (Left, Right : Double) return Double is
      Result_Sign              : constant Double := Sign (Left xor Right);
      Exponent, Right_Exponent : Integer;
      A, B                     : Long_Word;
      Lower, Middle, Upper     : Long_Word;
   begin
      if not Is_Finite (Left) or else not Is_Finite (Right) then
         if Is_NaN (Left) or else Is_NaN (Right) or else Unsigned (Left) = 0 or else Unsigned (Right) = 0 then
            return Not_A_Number;
         end if;
         return Result_Sign or Infinity;
      elsif Unsigned (Left) = 0 or else Unsigned (Right) = 0 then
         return Result_Sign;
      end if;

      Unpack (Left, Exponent, A);
      Unpack (Right, Right_Exponent, B);
      Exponent := Exponent + Right_Exponent - Bias + 1;

      --  The 106-bit product, less the 43 bits that only count as sticky.
      Lower := Product (Low (A), Low (B));
      Middle := Long_Word (High (Lower)) + Product (High (A), Low (B)) + Product (Low (A), High (B));
      Upper := Long_Word (High (Middle)) + Product (High (A), High (B));
      Upper := Shift_Left (Upper, 21) or Long_Word (Shift_Right (Low (Middle), 11))
        or Sticky ((Shift_Left (Low (Middle), 21) or Low (Lower)) /= 0);
      if High (Upper) < 2**30 then
         Upper := Upper + Upper;
         Exponent := Exponent - 1;
      end if;
      return Result_Sign or Pack (Exponent, Upper);
   end Multiply;

   function Divide (Left, Right : Double) return Double is
      Result_Sign              : constant Double := Sign (Left xor Right);
      Exponent, Right_Exponent : Integer;
      Remainder, Divisor       : Long_Word;
      Quotient                 : Long_Word := 1;
      Digit                    : Word;
   begin
      if not Is_Finite (Left) or else Unsigned (Right) = 0 then
         if Is_NaN (Left) or else not Is_Finite (Right) or else Unsigned (Left) = 0 then
            return Not_A_Number;
         end if;
         return Result_Sign or Infinity;
      elsif not Is_Finite (Right) or else Unsigned (Left) = 0 then
         return (if Is_NaN (Right) then Not_A_Number else Result_Sign);
      end if;

      Unpack (Left, Exponent, Remainder);
      Unpack (Right, Right_Exponent, Divisor);
      Exponent := Exponent - Right_Exponent + Bias;
      if Remainder < Divisor then
         Remainder := Remainder + Remainder;
         Exponent := Exponent - 1;
      end if;
      Remainder := Remainder - Divisor;

      --  Long division, 11 bits at a time. The guess from the upper words is at most 1 too small.
      for Step in 1 .. 5 loop
         Remainder := Shift_Left (Remainder, 11);
         Digit := High (Remainder) / (High (Divisor) + 1);
         Remainder := Remainder - Long_Word (Digit) * Divisor;
         if Remainder >= Divisor then
            Remainder := Remainder - Divisor;
            Digit := Digit + 1;
         end if;
         Quotient := Shift_Left (Quotient, 11) or Long_Word (Digit);
      end loop;
      return Result_Sign or Pack (Exponent, Shift_Left (Quotient, 7) or Sticky (Remainder /= 0));
   end Divide;

   --  Finds 14 bits of the root by Newton's method, and doubles them twice by dividing what is left over by twice the
   --  root so far. Each division errs upwards, and is corrected by squaring.
   function Square_Root (Value : Double) return Double is
      Exponent       : Integer;
      Radicand, Root : Long_Word;
      Top, Guess     : Word;
      Better         : Word := 2**14;
   begin
      if Unsigned (Value) = 0 or else Value = Infinity then
         return Value;
      elsif Value > Infinity then
         return Not_A_Number;
      end if;

      Unpack (Value, Exponent, Radicand);
      Exponent := Exponent + Bias;
      if Exponent mod 2 = 1 then
         Radicand := Radicand + Radicand;
      end if;

      Top := Low (Shift_Right (Radicand, 26));
      loop
         Guess := Better;
         Better := (Guess + Top / Guess) / 2;
         exit when Better >= Guess;
      end loop;

      Guess := Shift_Left (Guess, 13)
        + Low (Shift_Right (Radicand, 13) - Shift_Left (Product (Guess, Guess), 13)) / (2 * Guess);
      while Product (Guess, Guess) > Radicand loop
         Guess := Guess - 1;
      end loop;

      Root := Shift_Left (Long_Word (Guess), 27)
        + Long_Word (Long_Division.Short_Quotient (Shift_Left (Radicand - Product (Guess, Guess), 26), Guess));
      Radicand := Shift_Left (Radicand, 54);
      while Is_Negative (Radicand - Root * Root) loop
         Root := Root - 1;
      end loop;
      return Round (Exponent / 2, Shift_Left (Root, 9) or Sticky (Radicand /= Root * Root));
   end Square_Root;

   function Equal (Left, Right : Double) return Boolean is
   begin
      return (Left = Right and then not Is_NaN (Left)) or else Unsigned (Left or Right) = 0;
   end Equal;

   --  An unsigned number that is ordered as Value is, and the same for both zeros.
   function Rank (Value : Double) return Long_Word is (if Is_Negative (Value) then -Value else Value or Sign_Bit)
     with Inline_Always;

   function Less (Left, Right : Double) return Boolean is
   begin
      return Rank (Left) < Rank (Right) and then not Is_NaN (Left) and then not Is_NaN (Right);
   end Less;

   function Less_Or_Equal (Left, Right : Double) return Boolean is
   begin
      return Rank (Left) <= Rank (Right) and then not Is_NaN (Left) and then not Is_NaN (Right);
   end Less_Or_Equal;

   function To_Long_Unsigned (Value : Double) return Long_Word is
      Exponent : constant Integer := Biased_Exponent (Value) - Bias;
   begin
      if Exponent < 0 or else Is_Negative (Value) then
         return 0;
      elsif Exponent > 63 then
         return Long_Word'Last;
      end if;
      return Shift_Right (Shift_Left (Value, 11) or Sign_Bit, 63 - Exponent);
   end To_Long_Unsigned;

   function To_Long_Signed (Value : Double) return Long_Word is
      Whole : constant Long_Word := To_Long_Unsigned (Unsigned (Value));
   begin
      return (if Is_Negative (Value) then -Long_Word'Min (Whole, 2**63) else Long_Word'Min (Whole, 2**63 - 1));
   end To_Long_Signed;

   function To_Unsigned (Value : Double) return Word is
      Exponent : constant Integer := Biased_Exponent (Value) - Bias;
   begin
      if Exponent < 0 or else Is_Negative (Value) then
         return 0;
      elsif Exponent > 31 then
         return Word'Last;
      end if;
      return Shift_Right (High (Shift_Left (Value, 11)) or 2**31, 31 - Exponent);
   end To_Unsigned;

   function To_Signed (Value : Double) return Word is
      Whole : constant Word := To_Unsigned (Unsigned (Value));
   begin
      return (if Is_Negative (Value) then -Word'Min (Whole, 2**31) else Word'Min (Whole, 2**31 - 1));
   end To_Signed;

   function From_Unsigned (Value : Word) return Double is
      Lead : constant Natural := Natural (Leading_Zeros (Value));
   begin
      if Value = 0 then
         return 0;
      end if;
      return Join (Shift_Left (Word (Bias + 30 - Lead), 20), 0) + Shift_Left (Long_Word (Shift_Left (Value, Lead)), 21);
   end From_Unsigned;

   function From_Signed (Value : Word) return Double is
   begin
      return (if Value >= 2**31 then Sign_Bit or From_Unsigned (-Value) else From_Unsigned (Value));
   end From_Signed;

   function From_Long_Unsigned (Value : Long_Word) return Double is
      Lead   : constant Natural := Long_Leading_Zeros (Value);
      Normal : constant Long_Word := Shift_Left (Value, Lead);
   begin
      return (if Value = 0 then 0 else Round (Bias + 63 - Lead, Shift_Right (Normal, 1) or (Normal and 1)));
   end From_Long_Unsigned;

   function From_Long_Signed (Value : Long_Word) return Double is
   begin
      return Sign (Value) or From_Long_Unsigned (Magnitude (Value));
   end From_Long_Signed;

end System.Soft_Double;
