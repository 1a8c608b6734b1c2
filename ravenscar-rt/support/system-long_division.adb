package body System.Long_Division is
   pragma Suppress (All_Checks);

   --  One step of long division in base 2**16 (Knuth's algorithm D): brings Digit down beside Remainder.
   --  Divisor's top bit is set, so the guess from its upper half is at most 2 too large.
   procedure Divide_Digit (Remainder, Quotient : in out Word; Digit, Divisor : Word) with Inline;

   procedure Divide_Digit (Remainder, Quotient : in out Word; Digit, Divisor : Word) is
      Upper  : constant Word := Shift_Right (Divisor, 16);
      Guess  : Word := Remainder / Upper;
      Excess : constant Word := Guess * (Divisor and 16#FFFF#);
   begin
      Remainder := Shift_Left (Remainder - Guess * Upper, 16) or Digit;
      if Remainder < Excess then
         Guess := Guess - 1;
         Remainder := Remainder + Divisor;
         if Remainder >= Divisor and then Remainder < Excess then
            Guess := Guess - 1;
            Remainder := Remainder + Divisor;
         end if;
      end if;
      Remainder := Remainder - Excess;
      Quotient := Shift_Left (Quotient, 16) + Guess;
   end Divide_Digit;

   function Short_Quotient (Left : Long_Word; Right : Word) return Word is
      Shift     : constant Natural := Natural (Leading_Zeros (Right));
      Divisor   : constant Word := Shift_Left (Right, Shift);
      Dividend  : constant Long_Word := Shift_Left (Left, Shift);
      Remainder : Word := High (Dividend);
      Quotient  : Word := 0;
   begin
      Divide_Digit (Remainder, Quotient, Shift_Right (Low (Dividend), 16), Divisor);
      Divide_Digit (Remainder, Quotient, Low (Dividend) and 16#FFFF#, Divisor);
      return Quotient;
   end Short_Quotient;

   function Unsigned_Quotient (Left, Right : Long_Word) return Long_Word is
      Upper : Word;
      Shift : Natural;
      Guess : Word;
   begin
      if High (Right) = 0 then
         if High (Left) = 0 then
            return Long_Word (Low (Left) / Low (Right));
         end if;
         Upper := High (Left) / Low (Right);
         return Join (Upper, Short_Quotient (Join (High (Left) - Upper * Low (Right), Low (Left)), Low (Right)));
      elsif Left < Right then
         return 0;
      end if;

      --  Dividing by the divisor's leading 32 bits gives the quotient, or one more.
      Shift := Natural (Leading_Zeros (High (Right)));
      Guess := Shift_Right (Short_Quotient (Shift_Right (Left, 1), High (Shift_Left (Right, Shift))), 31 - Shift) - 1;
      if Left - Long_Word (Guess) * Right >= Right then
         Guess := Guess + 1;
      end if;
      return Long_Word (Guess);
   end Unsigned_Quotient;

   function Unsigned_Remainder (Left, Right : Long_Word) return Long_Word is
   begin
      return Left - Unsigned_Quotient (Left, Right) * Right;
   end Unsigned_Remainder;

   function Signed_Quotient (Left, Right : Long_Word) return Long_Word is
      Quotient : constant Long_Word := Unsigned_Quotient (Magnitude (Left), Magnitude (Right));
   begin
      if Is_Negative (Left xor Right) then
         return -Quotient;
      end if;
      return Quotient;
   end Signed_Quotient;

   function Signed_Remainder (Left, Right : Long_Word) return Long_Word is
   begin
      return Left - Signed_Quotient (Left, Right) * Right;
   end Signed_Remainder;

end System.Long_Division;
