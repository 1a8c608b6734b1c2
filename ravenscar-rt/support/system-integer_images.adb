package body System.Integer_Images is
   pragma Suppress (All_Checks);

   function Unsigned_Image (Value, Buffer : Word) return Word is
      Length : Word := 1;
      Rest   : Word := Value;
   begin
      loop
         Length := Length + 1;
         Rest := Rest / 10;
         exit when Rest = 0;
      end loop;
      Rest := Value;
      for Offset in reverse 1 .. Length - 1 loop
         Store_Byte (Buffer + Offset, Character'Pos ('0') + Rest mod 10);
         Rest := Rest / 10;
      end loop;
      Store_Byte (Buffer, Character'Pos (' '));
      return Length;
   end Unsigned_Image;

   function Signed_Image (Value, Buffer : Word) return Word is
      Length : constant Word := Unsigned_Image ((if Value >= 2**31 then -Value else Value), Buffer);
   begin
      if Value >= 2**31 then
         Store_Byte (Buffer, Character'Pos ('-'));
      end if;
      return Length;
   end Signed_Image;

   --  Value / 10, in three steps that each divide a word.
   function Tenth (Value : Long_Word) return Long_Word is
      Middle : constant Word := High (Value) mod 10 * 2**16 + Low (Value) / 2**16;
      Bottom : constant Word := Middle mod 10 * 2**16 + Low (Value) mod 2**16;
   begin
      return Join (High (Value) / 10, Middle / 10 * 2**16 + Bottom / 10);
   end Tenth;

   function Image_Length (Value : Long_Word) return Word is
      Length : Word := 1;
      Rest   : Long_Word := Value;
   begin
      loop
         Length := Length + 1;
         Rest := Tenth (Rest);
         exit when Rest = 0;
      end loop;
      return Length;
   end Image_Length;

   function Long_Unsigned_Image (Value : Long_Word; Buffer : Word) return Word is
      Length   : constant Word := Image_Length (Value);
      Rest     : Long_Word := Value;
      Previous : Word;
   begin
      for Offset in reverse 1 .. Length - 1 loop
         Previous := Low (Rest);
         Rest := Tenth (Rest);
         Store_Byte (Buffer + Offset, Character'Pos ('0') + Previous - 10 * Low (Rest));
      end loop;
      Store_Byte (Buffer, Character'Pos (' '));
      return Length;
   end Long_Unsigned_Image;

   function Long_Signed_Image (Value : Long_Word; Buffer : Word) return Word is
      Length : constant Word := Long_Unsigned_Image (Magnitude (Value), Buffer);
   begin
      if Is_Negative (Value) then
         Store_Byte (Buffer, Character'Pos ('-'));
      end if;
      return Length;
   end Long_Signed_Image;

   function Signed_Width (First, Last : Long_Word) return Word is
   begin
      if First + 2**63 > Last + 2**63 then
         return 0;
      end if;
      return Image_Length (Long_Word'Max (Magnitude (First), Magnitude (Last)));
   end Signed_Width;

   function Unsigned_Width (First, Last : Long_Word) return Word is
   begin
      return (if First > Last then 0 else Image_Length (Last));
   end Unsigned_Width;

end System.Integer_Images;
