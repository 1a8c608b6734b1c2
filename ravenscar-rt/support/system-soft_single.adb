--  Each operation works out a significand with its leading bit at 30 and seven bits for rounding, the lowest sticky.

package body System.Soft_Single is
   pragma Suppress (All_Checks);

   Sign_Bit      : constant := 2**31;
   Hidden_Bit    : constant := 2**23;
   Infinity      : constant := 16#FF# * 2**23;
   Not_A_Number  : constant := Infinity + 2**22;
   Bias          : constant := 127;
   Double_Bias   : constant := 1023;
   Last_Exponent : constant := 254;

   function Sign (Value : Single) return Single is (Value and Sign_Bit) with Inline_Always;
   function Unsigned (Value : Single) return Single is (Value and (Sign_Bit - 1)) with Inline_Always;
   function Is_Finite (Value : Single) return Boolean is (Unsigned (Value) < Infinity) with Inline_Always;
   function Is_NaN (Value : Single) return Boolean is (Unsigned (Value) > Infinity) with Inline_Always;

   function Biased_Exponent (Value : Single) return Integer is (Integer (Shift_Right (Value, 23) and 16#FF#))
     with Inline_Always;

   function Sticky (Lost : Boolean) return Word is (Boolean'Pos (Lost)) with Inline_Always;

   function Shift_Right_Sticky (Value : Word; Amount : Natural) return Word is
     (if Amount < 32 then Shift_Right (Value, Amount) or Sticky (Shift_Left (Value, 32 - Amount) /= 0)
      else Sticky (Value /= 0))
     with Inline;

   --  Splits a finite number other than zero. The significand's leading bit is at 23.
   procedure Unpack (Value : Single; Exponent : out Integer; Significand : out Word) with Inline_Always;

   procedure Unpack (Value : Single; Exponent : out Integer; Significand : out Word) is
   begin
      Exponent := Biased_Exponent (Value);
      Significand := Value and (Hidden_Bit - 1);
      if Exponent /= 0 then
         Significand := Significand or Hidden_Bit;
      else
         Exponent := 9 - Integer (Leading_Zeros (Significand));
         Significand := Shift_Left (Significand, 1 - Exponent);
      end if;
   end Unpack;

   --  The hidden bit, and any carry from rounding, add themselves to the exponent.
   function Round (Exponent : Integer; Significand : Word) return Single is
     (Shift_Left (Word (Exponent - 1), 23) + Shift_Right (Significand + 63 + (Shift_Right (Significand, 7) and 1), 7))
     with Inline_Always;

   function Pack (Exponent : Integer; Significand : Word) return Single is
     (if Exponent in 1 .. Last_Exponent then Round (Exponent, Significand)
      elsif Exponent > 0 then Infinity
      else Round (1, Shift_Right_Sticky (Significand, 1 - Exponent)));

   function Add (Left, Right : Single) return Single is
      Large                          : Single := Left;
      Small                          : Single := Right;
      Exponent, Small_Exponent, Lead : Integer;
      Sum, Addend                    : Word;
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
      Sum := Shift_Left (Sum, 7);
      Addend := Shift_Right_Sticky (Shift_Left (Addend, 7), Exponent - Small_Exponent);
      if Sign (Large xor Small) = 0 then
         Sum := Sum + Addend;
         if Sum >= Sign_Bit then
            Sum := Shift_Right (Sum, 1) or (Sum and 1);
            Exponent := Exponent + 1;
         end if;
      elsif Sum = Addend then
         return 0;
      else
         Sum := Sum - Addend;
         Lead := Integer (Leading_Zeros (Sum)) - 1;
         Sum := Shift_Left (Sum, Lead);
         Exponent := Exponent - Lead;
      end if;
      return Sign (Large) or Pack (Exponent, Sum);
   end Add;

   function Subtract (Left, Right : Single) return Single is
   begin
      return Add (Left, Right xor Sign_Bit);
   end Subtract;

   function Multiply (Left, Right : Single) return Single is
      Result_Sign              : constant Single := Sign (Left xor Right);
      Exponent, Right_Exponent : Integer;
      A, B, Upper              : Word;
      Product                  : Long_Word;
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
      Product := Long_Word (Shift_Left (A, 7)) * Long_Word (Shift_Left (B, 8));
      Upper := High (Product) or Sticky (Low (Product) /= 0);
      if Upper < 2**30 then
         Upper := Upper + Upper;
         Exponent := Exponent - 1;
      end if;
      return Result_Sign or Pack (Exponent, Upper);
   end Multiply;

   function Divide (Left, Right : Single) return Single is
      Result_Sign               : constant Single := Sign (Left xor Right);
      Exponent, Right_Exponent  : Integer;
      Remainder, Divisor, Digit : Word;
      Quotient                  : Word := 1;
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
      for Step in 1 .. 3 loop
         Remainder := Shift_Left (Remainder, 8);
         Digit := Remainder / Divisor;
         Remainder := Remainder - Digit * Divisor;
         Quotient := Shift_Left (Quotient, 8) or Digit;
      end loop;
      return Result_Sign or Pack (Exponent, Shift_Left (Quotient, 6) or Sticky (Remainder /= 0));
   end Divide;

   --  One bit of the root for every two of the radicand.
   function Square_Root (Value : Single) return Single is
      Exponent        : Integer;
      Radicand        : Word;
      Root, Remainder : Word := 0;
   begin
      if Unsigned (Value) = 0 or else Value = Infinity then
         return Value;
      elsif Value > Infinity then
         return Not_A_Number;
      end if;

      Unpack (Value, Exponent, Radicand);
      Exponent := Exponent + Bias;
      Radicand := Shift_Left (Radicand, 7 + Exponent mod 2);
      for Step in 1 .. 25 loop
         Remainder := Shift_Left (Remainder, 2) or Shift_Right (Radicand, 30);
         Radicand := Shift_Left (Radicand, 2);
         Root := Root + Root;
         if Remainder > 2 * Root then
            Remainder := Remainder - (2 * Root + 1);
            Root := Root + 1;
         end if;
      end loop;
      return Round (Exponent / 2, Shift_Left (Root, 6) or Sticky (Remainder /= 0));
   end Square_Root;

   function Equal (Left, Right : Single) return Boolean is
   begin
      return (Left = Right and then not Is_NaN (Left)) or else Unsigned (Left or Right) = 0;
   end Equal;

   --  An unsigned number that is ordered as Value is, and the same for both zeros.
   function Rank (Value : Single) return Word is (if Value >= Sign_Bit then -Value else Value or Sign_Bit)
     with Inline_Always;

   function Less (Left, Right : Single) return Boolean is
   begin
      return Rank (Left) < Rank (Right) and then not Is_NaN (Left) and then not Is_NaN (Right);
   end Less;

   function Less_Or_Equal (Left, Right : Single) return Boolean is
   begin
      return Rank (Left) <= Rank (Right) and then not Is_NaN (Left) and then not Is_NaN (Right);
   end Less_Or_Equal;

   function To_Unsigned (Value : Single) return Word is
      Exponent : constant Integer := Biased_Exponent (Value) - Bias;
   begin
      if Exponent < 0 or else Value >= Sign_Bit then
         return 0;
      elsif Exponent > 31 then
         return Word'Last;
      end if;
      return Shift_Right (Shift_Left (Value, 8) or Sign_Bit, 31 - Exponent);
   end To_Unsigned;

   function To_Signed (Value : Single) return Word is
      Whole : constant Word := To_Unsigned (Unsigned (Value));
   begin
      return (if Value >= Sign_Bit then -Word'Min (Whole, 2**31) else Word'Min (Whole, 2**31 - 1));
   end To_Signed;

   function To_Long_Unsigned (Value : Single) return Long_Word is
      Exponent : constant Integer := Biased_Exponent (Value) - Bias;
   begin
      if Exponent < 0 or else Value >= Sign_Bit then
         return 0;
      elsif Exponent > 63 then
         return Long_Word'Last;
      end if;
      return Shift_Right (Join (Shift_Left (Value, 8) or Sign_Bit, 0), 63 - Exponent);
   end To_Long_Unsigned;

   function To_Long_Signed (Value : Single) return Long_Word is
      Whole : constant Long_Word := To_Long_Unsigned (Unsigned (Value));
   begin
      return (if Value >= Sign_Bit then -Long_Word'Min (Whole, 2**63) else Long_Word'Min (Whole, 2**63 - 1));
   end To_Long_Signed;

   function To_Double (Value : Single) return Long_Word is
      Exponent    : Integer;
      Significand : Word;
   begin
      if Unsigned (Value) = 0 then
         return Join (Value, 0);
      end if;
      Unpack (Value, Exponent, Significand);
      Exponent := (if Is_Finite (Value) then Exponent - Bias + Double_Bias else 2 * Double_Bias + 1);
      return Join (Sign (Value) or Shift_Left (Word (Exponent - 1), 20), 0) + Shift_Left (Long_Word (Significand), 29);
   end To_Double;

   function From_Unsigned (Value : Word) return Single is
      Lead   : constant Natural := Natural (Leading_Zeros (Value));
      Normal : constant Word := Shift_Left (Value, Lead);
   begin
      return (if Value = 0 then 0 else Round (Bias + 31 - Lead, Shift_Right (Normal, 1) or (Normal and 1)));
   end From_Unsigned;

   function From_Signed (Value : Word) return Single is
   begin
      return (if Value >= Sign_Bit then Sign_Bit or From_Unsigned (-Value) else From_Unsigned (Value));
   end From_Signed;

   --  The significand for one whose leading bit is at 63.
   function Shorten (Normal : Long_Word) return Word is
     (Shift_Right (High (Normal), 1) or Sticky (((High (Normal) and 1) or Low (Normal)) /= 0));

   function From_Long_Unsigned (Value : Long_Word) return Single is
      Lead : constant Natural := Long_Leading_Zeros (Value);
   begin
      return (if Value = 0 then 0 else Round (Bias + 63 - Lead, Shorten (Shift_Left (Value, Lead))));
   end From_Long_Unsigned;

   function From_Long_Signed (Value : Long_Word) return Single is
   begin
      return Sign (High (Value)) or From_Long_Unsigned (Magnitude (Value));
   end From_Long_Signed;

   --  A double zero or subnormal is taken as the smallest normal number, which rounds to zero as well.
   function From_Double (Value : Long_Word) return Single is
      Exponent : constant Integer := Integer (Shift_Right (High (Value), 20) and 16#7FF#) - Double_Bias + Bias;
   begin
      if Shift_Left (Value, 1) > 16#7FF# * 2**53 then
         return Not_A_Number;
      end if;
      return Sign (High (Value)) or Pack (Exponent, Shorten (Shift_Left (Value, 11) or 2**63));
   end From_Double;

end System.Soft_Single;
