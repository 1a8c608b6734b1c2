with Ada.Unchecked_Conversion;
with Interfaces;
use Interfaces;

package body Ada.Decimal is

   --  In units of the finer of the two scales, the remainder is no greater than an operand. So the products may wrap.
   procedure Divide
     (Dividend : Dividend_Type; Divisor : Divisor_Type; Quotient : out Quotient_Type; Remainder : out Remainder_Type)
   is
      pragma Unsuppress (All_Checks);

      function Multiple is new Unchecked_Conversion (Dividend_Type'Base, Unsigned_64);
      function Multiple is new Unchecked_Conversion (Divisor_Type'Base, Unsigned_64);
      function Multiple is new Unchecked_Conversion (Quotient_Type'Base, Unsigned_64);
      function Multiple is new Unchecked_Conversion (Remainder_Type'Base, Integer_64);
      function To_Signed is new Unchecked_Conversion (Unsigned_64, Integer_64);
      function To_Remainder is new Unchecked_Conversion (Integer_64, Remainder_Type'Base);

      Product_Scale : constant Integer := Divisor_Type'Scale + Quotient_Type'Scale;
      Scale         : constant Integer := Integer'Max (Dividend_Type'Scale, Product_Scale);
      Rest          : Integer_64;
   begin
      Quotient := Quotient_Type (Dividend / Divisor);
      Rest :=
        To_Signed
          (Multiple (Dividend) * 10**(Scale - Dividend_Type'Scale)
           - Multiple (Divisor) * Multiple (Quotient) * 10**(Scale - Product_Scale));
      for Place in Remainder_Type'Scale + 1 .. Scale loop
         Rest := Rest / 10;
      end loop;
      for Place in Scale + 1 .. Remainder_Type'Scale loop
         Rest := Rest * 10;
      end loop;
      if Rest not in Multiple (Remainder_Type'First) .. Multiple (Remainder_Type'Last) then
         raise Constraint_Error with "the remainder is out of range";
      end if;
      Remainder := To_Remainder (Rest);
   end Divide;

end Ada.Decimal;
