with Ada.Unchecked_Conversion;

package body System.Real_Images is
   pragma Suppress (All_Checks);

   Zero : constant := 48;

   function To_Bits is new Ada.Unchecked_Conversion (Long_Float, Long_Word);

   procedure Set_Float (Item : out Exact_Real; Value : Long_Float) is
      Bits     : constant Long_Word := To_Bits (Value);
      Biased   : constant Integer := Integer (High (Bits) / 2**20 mod 2**11);
      Fraction : constant Long_Word := Bits mod 2**52;
      Exponent : constant Integer := Integer'Max (Biased, 1) - 1_075;
   begin
      Item.Negative := Is_Negative (Bits);
      if Biased = 2_047 then
         Set (Item.Num, Boolean'Pos (Fraction = 0));
         Set (Item.Den, 0);
         return;
      end if;
      Set (Item.Num, (if Biased = 0 then Fraction else Fraction + 2**52));
      Set (Item.Den, 1);
      Scale (Item.Num, Exponent);
      Scale (Item.Den, -Exponent);
   end Set_Float;

   procedure Set_Fixed (Item : out Exact_Real; Value, Num, Den : Long_Word) is
   begin
      Item.Negative := Is_Negative (Value);
      Set (Item.Num, Magnitude (Value));
      Multiply (Item.Num, Num);
      Set (Item.Den, Den);
   end Set_Fixed;

   --  Divides Item by the least power of ten, 10 or more, that makes it less than 1, and gives that power.
   function Reduce (Item : in out Exact_Real) return Integer is
      Power : Integer := 0;
   begin
      loop
         Multiply_Add (Item.Den, 10);
         Power := Power + 1;
         exit when Less (Item.Num, Item.Den);
      end loop;
      return Power;
   end Reduce;

   function Next_Digit (Item : in out Exact_Real) return Word is
      Digit : Word := 0;
   begin
      Multiply_Add (Item.Num, 10);
      while not Less (Item.Num, Item.Den) loop
         Subtract (Item.Num, Item.Den);
         Digit := Digit + 1;
      end loop;
      return Digit;
   end Next_Digit;

   --  Adds one to the last of Count digits. True if they were all 9, and are now all 0.
   function Increment (First, Count : Word) return Boolean is
   begin
      for Location in reverse First .. First + Count - 1 loop
         if Load_Byte (Location) /= Zero + 9 then
            Store_Byte (Location, Load_Byte (Location) + 1);
            return False;
         end if;
         Store_Byte (Location, Zero);
      end loop;
      return True;
   end Increment;

   function Format_Exponent (Power : Integer; Exp, Buffer : Word) return Word is
      Rest  : Word := Word (abs Power);
      Count : constant Word := Word'Max (Exp - 1, (if Rest >= 100 then 3 elsif Rest >= 10 then 2 else 1));
   begin
      Store_Byte (Buffer, Character'Pos ('E'));
      Store_Byte (Buffer + 1, (if Power < 0 then Character'Pos ('-') else Character'Pos ('+')));
      for Offset in reverse 2 .. Count + 1 loop
         Store_Byte (Buffer + Offset, Zero + Rest mod 10);
         Rest := Rest / 10;
      end loop;
      return Count + 2;
   end Format_Exponent;

   function Format (Item : in out Exact_Real; Aft, Exp, Buffer : Word) return Word is
      Special : constant String := "InfNaN";

      Power : Integer;
      Fore  : Word := 1;
      Digit : Word;
   begin
      Store_Byte (Buffer, (if Item.Negative then Character'Pos ('-') else Character'Pos (' ')));
      if Item.Den.Length = 0 then
         for Index in 1 .. 3 loop
            Store_Byte (Buffer + Word (Index), Character'Pos (Special (Index + 3 - 3 * Item.Num.Length)));
         end loop;
         return 4;
      end if;

      Power := Reduce (Item);
      Digit := Next_Digit (Item);
      if Exp = 0 then
         Fore := Word (Power);
      else
         while Digit = 0 and then Item.Num.Length /= 0 loop
            Digit := Next_Digit (Item);
            Power := Power - 1;
         end loop;
      end if;

      for Offset in 1 .. Fore + Aft loop
         Store_Byte (Buffer + Offset, Zero + Digit);
         Digit := Next_Digit (Item);
      end loop;
      if Digit >= 5 and then Increment (Buffer + 1, Fore + Aft) then
         Store_Byte (Buffer + 1, Zero + 1);
         Store_Byte (Buffer + Fore + Aft + 1, Zero);
         Power := Power + 1;
         if Exp = 0 then
            Fore := Fore + 1;
         end if;
      end if;

      for Offset in reverse Fore + 1 .. Fore + Aft loop
         Store_Byte (Buffer + Offset + 1, Load_Byte (Buffer + Offset));
      end loop;
      Store_Byte (Buffer + Fore + 1, Character'Pos ('.'));
      if Exp = 0 then
         return Fore + Aft + 2;
      end if;
      return Aft + 3 + Format_Exponent (Power - 1, Exp, Buffer + Aft + 3);
   end Format;

   function Float_Image (Value : Long_Float; Precision, Buffer : Word) return Word is
      Item : Exact_Real;
   begin
      Set_Float (Item, Value);
      return Format (Item, Aft => Word'Max (Precision, 2) - 1, Exp => 3, Buffer => Buffer);
   end Float_Image;

   function Float_Width (First, Last : Long_Float; Precision : Word) return Word is
      Buffer : String (1 .. 32);
   begin
      if First > Last then
         return 0;
      end if;
      return
        Word'Max
          (Float_Image (First, Precision, To_Word (Buffer'Address)),
           Float_Image (Last, Precision, To_Word (Buffer'Address)));
   end Float_Width;

   function Fixed_Image (Value, Num, Den : Long_Word; Aft, Buffer : Word) return Word is
      Item : Exact_Real;
   begin
      Set_Fixed (Item, Value, Num, Den);
      return Format (Item, Aft, Exp => 0, Buffer => Buffer);
   end Fixed_Image;

   function Is_Null_Range (First, Last : Long_Word) return Boolean is (First + 2**63 > Last + 2**63);

   function Largest (First, Last : Long_Word) return Long_Word is
     (Long_Word'Max (Magnitude (First), Magnitude (Last)));

   function Fixed_Width (First, Last, Num, Den : Long_Word; Aft : Word) return Word is
      Buffer : String (1 .. 64);
   begin
      if Is_Null_Range (First, Last) then
         return 0;
      end if;
      return Fixed_Image (Largest (First, Last), Num, Den, Aft, To_Word (Buffer'Address));
   end Fixed_Width;

   function Fixed_Fore (First, Last, Num, Den : Long_Word) return Word is
      Item : Exact_Real;
   begin
      if Is_Null_Range (First, Last) then
         return 2;
      end if;
      Set_Fixed (Item, Largest (First, Last), Num, Den);
      return 1 + Word (Reduce (Item));
   end Fixed_Fore;

end System.Real_Images;
