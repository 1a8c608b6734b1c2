--  The first 80 bits or so of the digits, divided exactly, leave two results to choose between. The digits after them
--  are then compared, one at a time, with the distance to the point halfway between the two.

with Ada.Unchecked_Conversion;
with System.Big_Naturals;     use System.Big_Naturals;
with System.Exceptions;
with System.Numeric_Literals; use System.Numeric_Literals;

package body System.Real_Values is
   pragma Suppress (All_Checks);

   --  The leading digits are worth Num / Den, and one in the last of them is worth Unit / Den.
   type Ratio is record
      Num, Den, Unit : Big;
   end record;

   --  A ratio stops growing here, where it is far outside the range of every type.
   Max_Bits : constant := 1_200;

   procedure Read_Leading_Digits (Item : in out Literal; Value : out Ratio) is
      Exponent : Integer;
   begin
      Set (Value.Num, 0);
      Set (Value.Den, 1);
      Set (Value.Unit, 1);
      while Item.Count > 0 and then Bit_Length (Value.Num) < 80 loop
         Multiply_Add (Value.Num, Item.Base, Next_Digit (Item));
      end loop;
      Exponent := (if Value.Num.Length = 0 then 0 else Item.Exponent + Item.Count);
      while Exponent > 0 and then Bit_Length (Value.Num) < Max_Bits loop
         Multiply_Add (Value.Num, Item.Base);
         Multiply_Add (Value.Unit, Item.Base);
         Exponent := Exponent - 1;
      end loop;
      while Exponent < 0 and then Bit_Length (Value.Den) < Max_Bits loop
         Multiply_Add (Value.Den, Item.Base);
         Exponent := Exponent + 1;
      end loop;
   end Read_Leading_Digits;

   --  The integer nearest to the whole literal, or Long_Word'Last if that is too large.
   function Nearest (Item : in out Literal; Value : in out Ratio; To_Even : Boolean) return Long_Word is
      Below : constant Long_Word := Divide (Value.Num, Value.Den);
      Gap   : Big renames Value.Den;  --  Twice the distance up to the halfway point
   begin
      if Below = Long_Word'Last then
         return Below;
      end if;
      Scale (Value.Num, 1);
      Scale (Value.Unit, 1);
      if Less (Gap, Value.Num) then
         return Below + 1;
      end if;
      Subtract (Gap, Value.Num);
      while Item.Count > 0 and then Less (Gap, Value.Unit) loop
         Multiply_Add (Gap, Item.Base);
         for Step in 1 .. Next_Digit (Item) loop
            if Less (Gap, Value.Unit) then
               return Below + 1;
            end if;
            Subtract (Gap, Value.Unit);
         end loop;
      end loop;
      if Gap.Length /= 0 or else (To_Even and then Below mod 2 = 0) then
         return Below;
      end if;
      return Below + 1;
   end Nearest;

   --  The bits of an IEEE 754 number of Size bits, of which Stored are the fraction's.
   function Float_Bits (Text, Length, Width : Word; Size, Stored : Natural) return Long_Word is
      Max_Biased : constant Integer := Integer (Shift_Left (Word'(1), Size - Stored - 1)) - 1;
      Least      : constant Integer := 1 - Max_Biased / 2 - Stored;  --  The exponent of the smallest subnormal

      Item     : Literal;
      Value    : Ratio;
      Shifted  : Big;
      Exponent : Integer;
      Bits     : Long_Word := 0;
   begin
      Scan (Item, Text, Length, Width);
      Read_Leading_Digits (Item, Value);
      if Value.Num.Length /= 0 then
         --  Find the exponent of the leading bit, and from it that of the last.
         Exponent := Bit_Length (Value.Num) - Bit_Length (Value.Den);
         Shifted := (if Exponent < 0 then Value.Num else Value.Den);
         Scale (Shifted, abs Exponent);
         if (if Exponent < 0 then Less (Shifted, Value.Den) else Less (Value.Num, Shifted)) then
            Exponent := Exponent - 1;
         end if;
         Exponent := Integer'Max (Exponent - Stored, Least);

         Scale (Value.Den, Exponent);
         Scale (Value.Num, -Exponent);
         Scale (Value.Unit, -Exponent);
         Bits := Nearest (Item, Value, To_Even => True) + Shift_Left (Long_Word (Exponent - Least), Stored);
         if Shift_Right (Bits, Stored) >= Long_Word (Max_Biased) then
            Exceptions.Fail (Exceptions.Bad_Value);
         end if;
      end if;
      return Bits + Shift_Left (Long_Word'(Boolean'Pos (Item.Negative)), Size - 1);
   end Float_Bits;

   function Single_Value (Text, Length, Width : Word) return Float is
      function To_Float is new Ada.Unchecked_Conversion (Word, Float);
   begin
      return To_Float (Low (Float_Bits (Text, Length, Width, Size => 32, Stored => 23)));
   end Single_Value;

   function Double_Value (Text, Length, Width : Word) return Long_Float is
      function To_Float is new Ada.Unchecked_Conversion (Long_Word, Long_Float);
   begin
      return To_Float (Float_Bits (Text, Length, Width, Size => 64, Stored => 52));
   end Double_Value;

   function Fixed_Value (Text, Length, Width : Word; Num, Den : Long_Word) return Long_Word is
      Item   : Literal;
      Value  : Ratio;
      Result : Long_Word;
   begin
      Scan (Item, Text, Length, Width);
      Read_Leading_Digits (Item, Value);
      Multiply (Value.Num, Den);
      Multiply (Value.Unit, Den);
      Multiply (Value.Den, Num);
      Result := Nearest (Item, Value, To_Even => False);
      if Result >= 2**63 + Boolean'Pos (Item.Negative) then
         Exceptions.Fail (Exceptions.Bad_Value);
      end if;
      return (if Item.Negative then -Result else Result);
   end Fixed_Value;

end System.Real_Values;
