with System.Exceptions;
with System.Scaled_Arithmetic;

package body System.Powers is
   pragma Suppress (All_Checks);

   --  No square is taken that the result does not need, so Times overflows only if the result does.
   generic
      type Number is private;
      with function Times (Left, Right : Number) return Number;
   function Power (One, Base : Number; Exponent : Word) return Number;

   function Power (One, Base : Number; Exponent : Word) return Number is
      Result : Number := One;
      Square : Number := Base;
      Rest   : Word := Exponent;
   begin
      loop
         if Rest mod 2 = 1 then
            Result := Times (Result, Square);
         end if;
         Rest := Rest / 2;
         exit when Rest = 0;
         Square := Times (Square, Square);
      end loop;
      return Result;
   end Power;

   function Signed_Product (Left, Right : Word) return Word is
      function Extend (Value : Word) return Long_Word is (Join (-(Value / 2**31), Value));

      Product : constant Long_Word := Extend (Left) * Extend (Right);
   begin
      if Product /= Extend (Low (Product)) then
         Exceptions.Fail (Exceptions.Overflow);
      end if;
      return Low (Product);
   end Signed_Product;

   function Signed_Power (Base, Exponent : Word) return Word is
      function Raised is new Power (Word, Signed_Product);
   begin
      return Raised (1, Base, Exponent);
   end Signed_Power;

   function Long_Signed_Power (Base : Long_Word; Exponent : Word) return Long_Word is
      function Raised is new Power (Long_Word, Scaled_Arithmetic.Product);
   begin
      return Raised (1, Base, Exponent);
   end Long_Signed_Power;

   function Wrapping_Power (Base, Exponent : Word) return Word is
      function Raised is new Power (Word, "*");
   begin
      return Raised (1, Base, Exponent);
   end Wrapping_Power;

   function Long_Wrapping_Power (Base : Long_Word; Exponent : Word) return Long_Word is
      function Raised is new Power (Long_Word, "*");
   begin
      return Raised (1, Base, Exponent);
   end Long_Wrapping_Power;

   function Modular_Power (Base, Exponent, Modulus : Word) return Word is
      function Times (Left, Right : Word) return Word is
        (Low (Long_Word (Left) * Long_Word (Right) mod Long_Word (Modulus)));
      function Raised is new Power (Word, Times);
   begin
      return Raised (1 mod Modulus, Base, Exponent);
   end Modular_Power;

   generic
      type Real is digits <>;
   function Real_Power (Base : Real; Exponent : Integer) return Real;

   function Real_Power (Base : Real; Exponent : Integer) return Real is
      function Raised is new Power (Real, "*");

      Count  : constant Word := (if Exponent < 0 then -Word'Mod (Exponent) else Word (Exponent));
      Result : constant Real := Raised (1.0, Base, Count);
   begin
      if Exponent >= 0 then
         return Result;
      elsif abs Result <= Real'Last then
         return 1.0 / Result;
      end if;
      --  The reciprocal of what overflowed may still be a subnormal number.
      return 1.0 / Raised (1.0, Base, Count / 2) / Raised (1.0, Base, Count - Count / 2);
   end Real_Power;

   function Single_Power (Base : Float; Exponent : Integer) return Float is
      function Raised is new Real_Power (Float);
   begin
      return Raised (Base, Exponent);
   end Single_Power;

   function Double_Power (Base : Long_Float; Exponent : Integer) return Long_Float is
      function Raised is new Real_Power (Long_Float);
   begin
      return Raised (Base, Exponent);
   end Double_Power;

end System.Powers;
