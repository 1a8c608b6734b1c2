function System.Address_Image (A : Address) return String is
   Figures : constant String (1 .. 16) := "0123456789ABCDEF";
   Rest    : Address_Bits := Address_Bits (A);
   Result  : String (1 .. 8);
begin
   for Each of reverse Result loop
      Each := Figures (Natural (Rest mod 16) + 1);
      Rest := Rest / 16;
   end loop;
   return Result;
end System.Address_Image;
