with System.Exceptions;

package body System.Numeric_Literals is
   pragma Suppress (All_Checks);

   Huge : constant := 2**26;

   procedure Require (Condition : Boolean) is
   begin
      if not Condition then
         Exceptions.Fail (Exceptions.Bad_Value);
      end if;
   end Require;

   --  Reads digits with single underlines between them, and gives their number. Value stops growing at Huge.
   function Scan_Numeral (Source : in out Cursor; Base : Word; Value : out Word) return Natural is
      Count : Natural := 0;
   begin
      Value := 0;
      while Peek_Digit (Source) < Base loop
         Value := Word'Min (Value * Base + Peek_Digit (Source), Huge);
         Count := Count + 1;
         Advance (Source);
         if Skip (Source, '_') then
            Require (Peek_Digit (Source) < Base);
         end if;
      end loop;
      return Count;
   end Scan_Numeral;

   function Scan_Minus (Source : in out Cursor) return Boolean is
   begin
      return not Skip (Source, '+') and then Skip (Source, '-');
   end Scan_Minus;

   procedure Scan (Item : out Literal; Text, Length, Width : Word) is
      Source    : Cursor;
      Value     : Word;
      Delimiter : Character := '#';
      Is_Based  : Boolean;
      Is_Minus  : Boolean;
   begin
      Open (Source, Text, Length, Width);
      Item.Negative := Scan_Minus (Source);
      Item.Base := 10;
      Item.Mantissa := Source;
      Item.Count := Scan_Numeral (Source, 10, Value);
      if Peek (Source) = Character'Pos (':') then
         Delimiter := ':';
      end if;
      Is_Based := Skip (Source, Delimiter);
      if Is_Based then
         Require (Value in 2 .. 16);
         Item.Base := Value;
         Item.Mantissa := Source;
         Item.Count := Scan_Numeral (Source, Item.Base, Value);
      end if;

      Item.Exponent := 0;
      Item.Is_Integer := not Skip (Source, '.');
      if not Item.Is_Integer then
         Item.Exponent := -Scan_Numeral (Source, Item.Base, Value);
         Item.Count := Item.Count - Item.Exponent;
      end if;
      Require (Item.Count > 0 and then (not Is_Based or else Skip (Source, Delimiter)));

      if Skip (Source, 'E') then
         Is_Minus := Scan_Minus (Source);
         Require (Scan_Numeral (Source, 10, Value) > 0);
         Item.Exponent := Item.Exponent + (if Is_Minus then -Integer (Value) else Integer (Value));
         Item.Is_Integer := Item.Is_Integer and not Is_Minus;
      end if;
      Require (Peek (Source) = End_Of_Text);
   end Scan;

   function Next_Digit (Item : in out Literal) return Word is
      Digit : Word;
   begin
      loop
         Digit := Peek_Digit (Item.Mantissa);
         Advance (Item.Mantissa);
         exit when Digit < 16;
      end loop;
      Item.Count := Item.Count - 1;
      return Digit;
   end Next_Digit;

   function Append (Value : Long_Word; Base, Digit : Word) return Long_Word is
      Lower : constant Long_Word := Long_Word (Low (Value)) * Long_Word (Base) + Long_Word (Digit);
      Upper : constant Long_Word := Long_Word (High (Value)) * Long_Word (Base) + Long_Word (High (Lower));
   begin
      Require (High (Upper) = 0);
      return Join (Low (Upper), Low (Lower));
   end Append;

   function Integer_Magnitude (Item : in out Literal) return Long_Word is
      Value : Long_Word := 0;
      Digit : Word;
   begin
      Require (Item.Is_Integer);
      while Item.Count > 0 loop
         Digit := Next_Digit (Item);
         Value := Append (Value, Item.Base, Digit);
      end loop;
      for Power in 1 .. Integer'Min (Item.Exponent, 64) loop
         Value := Append (Value, Item.Base, 0);
      end loop;
      return Value;
   end Integer_Magnitude;

   function Signed_Value (Text, Length, Width : Word) return Long_Word is
      Item  : Literal;
      Value : Long_Word;
   begin
      Scan (Item, Text, Length, Width);
      Value := Integer_Magnitude (Item);
      Require (Value < 2**63 + Boolean'Pos (Item.Negative));
      return (if Item.Negative then -Value else Value);
   end Signed_Value;

   function Unsigned_Value (Text, Length, Width : Word) return Long_Word is
      Item : Literal;
   begin
      Scan (Item, Text, Length, Width);
      Require (not Item.Negative);
      return Integer_Magnitude (Item);
   end Unsigned_Value;

end System.Numeric_Literals;
