package body System.Big_Naturals is
   pragma Suppress (All_Checks);

   procedure Trim (Item : in out Big) is
   begin
      while Item.Length > 0 and then Item.Limb (Item.Length) = 0 loop
         Item.Length := Item.Length - 1;
      end loop;
   end Trim;

   procedure Set (Item : out Big; Value : Long_Word) is
   begin
      Item.Length := 2;
      Item.Limb (1) := Low (Value);
      Item.Limb (2) := High (Value);
      Trim (Item);
   end Set;

   function Bit_Length (Item : Big) return Natural is
   begin
      return (if Item.Length = 0 then 0 else 32 * Item.Length - Natural (Leading_Zeros (Item.Limb (Item.Length))));
   end Bit_Length;

   function Less (Left, Right : Big) return Boolean is
   begin
      if Left.Length /= Right.Length then
         return Left.Length < Right.Length;
      end if;
      for Index in reverse 1 .. Left.Length loop
         if Left.Limb (Index) /= Right.Limb (Index) then
            return Left.Limb (Index) < Right.Limb (Index);
         end if;
      end loop;
      return False;
   end Less;

   procedure Multiply_Add (Item : in out Big; Factor : Word; Addend : Word := 0) is
      Carry   : Word := Addend;
      Product : Long_Word;
   begin
      for Index in 1 .. Item.Length loop
         Product := Long_Word (Item.Limb (Index)) * Long_Word (Factor) + Long_Word (Carry);
         Item.Limb (Index) := Low (Product);
         Carry := High (Product);
      end loop;
      Item.Length := Item.Length + 1;
      Item.Limb (Item.Length) := Carry;
      Trim (Item);
   end Multiply_Add;

   procedure Multiply (Item : in out Big; Factor : Long_Word) is
      Carry : Long_Word := 0;
      Limb  : Long_Word;
      Lower : Long_Word;
   begin
      for Index in 1 .. Item.Length loop
         Limb := Long_Word (Item.Limb (Index));
         Lower := Limb * Long_Word (Low (Factor)) + Long_Word (Low (Carry));
         Carry := Limb * Long_Word (High (Factor)) + Long_Word (High (Carry)) + Long_Word (High (Lower));
         Item.Limb (Index) := Low (Lower);
      end loop;
      Item.Length := Item.Length + 2;
      Item.Limb (Item.Length - 1) := Low (Carry);
      Item.Limb (Item.Length) := High (Carry);
      Trim (Item);
   end Multiply;

   procedure Scale (Item : in out Big; Amount : Integer) is
      Left : Integer := Amount;
   begin
      while Left > 0 loop
         Multiply_Add (Item, Shift_Left (Word'(1), Integer'Min (Left, 31)));
         Left := Left - 31;
      end loop;
   end Scale;

   procedure Halve (Item : in out Big) is
      Carry : Word := 0;
      Limb  : Word;
   begin
      for Index in reverse 1 .. Item.Length loop
         Limb := Item.Limb (Index);
         Item.Limb (Index) := Limb / 2 + Carry;
         Carry := Limb * 2**31;
      end loop;
      Trim (Item);
   end Halve;

   procedure Subtract (Item : in out Big; Amount : Big) is
      Difference : Long_Word := 0;
   begin
      for Index in 1 .. Item.Length loop
         Difference := Long_Word (Item.Limb (Index)) - Shift_Right (Difference, 63);
         if Index <= Amount.Length then
            Difference := Difference - Long_Word (Amount.Limb (Index));
         end if;
         Item.Limb (Index) := Low (Difference);
      end loop;
      Trim (Item);
   end Subtract;

   function Divide (Item, Divisor : in out Big) return Long_Word is
      Places   : Integer := Bit_Length (Item) - Bit_Length (Divisor);
      Quotient : Long_Word := 0;
   begin
      if Places > 64 then
         return Long_Word'Last;
      end if;
      Scale (Divisor, Places);
      loop
         if not Less (Item, Divisor) then
            Subtract (Item, Divisor);
            Quotient := Quotient + 1;
         end if;
         if Places <= 0 then
            return Quotient;
         elsif Is_Negative (Quotient) then
            return Long_Word'Last;
         end if;
         Quotient := Quotient * 2;
         Halve (Divisor);
         Places := Places - 1;
      end loop;
   end Divide;

end System.Big_Naturals;
