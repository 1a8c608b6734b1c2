with Ada.Unchecked_Conversion;

package body Interfaces.COBOL is

   procedure To_COBOL (Item : String; Target : out Alphanumeric; Last : out Natural) is
   begin
      if Item'Length > Target'Length then
         raise Constraint_Error with "the target is too short";
      end if;
      Last := 0;
      for Index in Item'Range loop
         Last := Target'First + (Index - Item'First);
         Target (Last) := Ada_To_COBOL (Item (Index));
      end loop;
   end To_COBOL;

   function To_COBOL (Item : String) return Alphanumeric is
      Last : Natural;
   begin
      return Result : Alphanumeric (1 .. Item'Length) do
         To_COBOL (Item, Result, Last);
      end return;
   end To_COBOL;

   procedure To_Ada (Item : Alphanumeric; Target : out String; Last : out Natural) is
   begin
      if Item'Length > Target'Length then
         raise Constraint_Error with "the target is too short";
      end if;
      Last := 0;
      for Index in Item'Range loop
         Last := Target'First + (Index - Item'First);
         Target (Last) := COBOL_To_Ada (Item (Index));
      end loop;
   end To_Ada;

   function To_Ada (Item : Alphanumeric) return String is
      Last : Natural;
   begin
      return Result : String (1 .. Item'Length) do
         To_Ada (Item, Result, Last);
      end return;
   end To_Ada;

   Zero          : constant := 16#30#;
   Negative_Zero : constant := 16#70#;

   procedure Require (Condition : Boolean) is
   begin
      if not Condition then
         raise Conversion_Error;
      end if;
   end Require;

   procedure Append (Value : in out Integer_64; Digit : Natural) is
   begin
      Require (Value < 10**17);
      Value := Value * 10 + Integer_64 (Digit);
   end Append;

   function Take_Digit (Value : in out Integer_64) return Natural is
      Digit : constant Natural := Natural (abs (Value rem 10));
   begin
      Value := Value / 10;
      return Digit;
   end Take_Digit;

   function Is_Separate (Format : Display_Format) return Boolean is (Format in Sign_Before | Sign_After);

   function Sign_Index (Item : Numeric; Format : Display_Format) return Natural is
     (case Format is when No_Sign => 0, when Sign_Before | Sign_In_First => Item'First, when others => Item'Last);

   function Is_Valid (Item : Numeric; Format : Display_Format) return Boolean is
     (Item'Length > Boolean'Pos (Is_Separate (Format))
      and then
        (for all Index in Item'Range =>
         (if Index /= Sign_Index (Item, Format) then Item (Index) in '0' .. '9'
          elsif Is_Separate (Format) then Item (Index) in '+' | '-'
          else Item (Index) in '0' .. '9' | 'p' .. 'y')));

   function Value_Of (Item : Numeric; Format : Display_Format) return Integer_64 is
      Value : Integer_64 := 0;
   begin
      Require (Is_Valid (Item, Format));
      for Each of Item loop
         if Each not in '+' | '-' then
            Append (Value, COBOL_Character'Pos (Each) mod 16);
         end if;
      end loop;
      return (if (for some Each of Item => Each in '-' | 'p' .. 'y') then -Value else Value);
   end Value_Of;

   function Is_Valid (Item : Packed_Decimal; Format : Packed_Format) return Boolean is
     (Item'Length > 1 and then (for all Each of Item (Item'First .. Item'Last - 1) => Each <= 9)
      and then (if Format = Without_Sign then Item (Item'Last) = 16#F# else Item (Item'Last) >= 16#A#));

   function Value_Of (Item : Packed_Decimal; Format : Packed_Format) return Integer_64 is
      Value : Integer_64 := 0;
   begin
      Require (Is_Valid (Item, Format));
      for Each of Item (Item'First .. Item'Last - 1) loop
         Append (Value, Natural (Each));
      end loop;
      return (if Item (Item'Last) in 16#B# | 16#D# then -Value else Value);
   end Value_Of;

   --  The index of the byte that is worth 256**Place.
   function Index_Of (Item : Byte_Array; Place : Natural; Format : Binary_Format) return Positive is
     (if Format = Little_Endian then Item'First + Place else Item'Last - Place);

   function Value_Of (Item : Byte_Array; Format : Binary_Format) return Integer_64 is
      Value : Integer_64;
   begin
      Require (Item'Length > 0);
      Value := (if Item (Index_Of (Item, Item'Length - 1, Format)) >= 128 then -1 else 0);
      for Place in reverse 0 .. Item'Length - 1 loop
         Require (Value in -2**55 .. 2**55 - 1);
         Value := Value * 256 + Integer_64 (Item (Index_Of (Item, Place, Format)));
      end loop;
      return Value;
   end Value_Of;

   package body Decimal_Conversions is
      function Multiple is new Ada.Unchecked_Conversion (Num'Base, Integer_64);
      function From_Multiple is new Ada.Unchecked_Conversion (Integer_64, Num'Base);

      function To_Num (Value : Integer_64) return Num is
      begin
         Require (Value in Multiple (Num'First) .. Multiple (Num'Last));
         return From_Multiple (Value);
      end To_Num;

      function Valid (Item : Numeric; Format : Display_Format) return Boolean is (Is_Valid (Item, Format));
      function Length (Format : Display_Format) return Natural is (Num'Digits + Boolean'Pos (Is_Separate (Format)));
      function To_Decimal (Item : Numeric; Format : Display_Format) return Num is (To_Num (Value_Of (Item, Format)));

      function To_Display (Item : Num; Format : Display_Format) return Numeric is
         Rest : Integer_64 := Multiple (Item);
      begin
         Require (Item >= 0.0 or Format /= No_Sign);
         return Result : Numeric (1 .. Length (Format)) do
            for Index in reverse Result'Range loop
               if Index /= Sign_Index (Result, Format) then
                  Result (Index) := COBOL_Character'Val (Zero + Take_Digit (Rest));
               elsif Is_Separate (Format) then
                  Result (Index) := (if Item < 0.0 then '-' else '+');
               else
                  Result (Index) :=
                    COBOL_Character'Val ((if Item < 0.0 then Negative_Zero else Zero) + Take_Digit (Rest));
               end if;
            end loop;
         end return;
      end To_Display;

      function Valid (Item : Packed_Decimal; Format : Packed_Format) return Boolean is (Is_Valid (Item, Format));
      function Length (Format : Packed_Format) return Natural is (2 * (Num'Digits / 2 + 1));
      function To_Decimal (Item : Packed_Decimal; Format : Packed_Format) return Num is
        (To_Num (Value_Of (Item, Format)));

      function To_Packed (Item : Num; Format : Packed_Format) return Packed_Decimal is
         Rest : Integer_64 := Multiple (Item);
      begin
         Require (Item >= 0.0 or Format = With_Sign);
         return Result : Packed_Decimal (1 .. Length (Format)) do
            Result (Result'Last) := (if Format = Without_Sign then 16#F# elsif Item < 0.0 then 16#D# else 16#C#);
            for Index in reverse 1 .. Result'Last - 1 loop
               Result (Index) := Decimal_Element (Take_Digit (Rest));
            end loop;
         end return;
      end To_Packed;

      function Valid (Item : Byte_Array; Format : Binary_Format) return Boolean is
      begin
         return To_Decimal (Item, Format) in Num;
      exception
         when Conversion_Error =>
            return False;
      end Valid;

      function Length (Format : Binary_Format) return Natural is
        (if Num'Digits <= 2 then 1 elsif Num'Digits <= 4 then 2 elsif Num'Digits <= 9 then 4 else 8);
      function To_Decimal (Item : Byte_Array; Format : Binary_Format) return Num is (To_Num (Value_Of (Item, Format)));

      function To_Binary (Item : Num; Format : Binary_Format) return Byte_Array is
      begin
         return Result : Byte_Array (1 .. Length (Format)) do
            for Place in 0 .. Result'Length - 1 loop
               Result (Index_Of (Result, Place, Format)) :=
                 Byte'Mod (Shift_Right (Unsigned_64'Mod (Multiple (Item)), 8 * Place));
            end loop;
         end return;
      end To_Binary;

      function To_Decimal (Item : Binary) return Num is (To_Num (Integer_64 (Item)));
      function To_Decimal (Item : Long_Binary) return Num is (To_Num (Integer_64 (Item)));

      function To_Binary (Item : Num) return Binary is
      begin
         Require (Multiple (Item) in -2**31 .. 2**31 - 1);
         return Binary (Multiple (Item));
      end To_Binary;

      function To_Long_Binary (Item : Num) return Long_Binary is (Long_Binary (Multiple (Item)));
   end Decimal_Conversions;

end Interfaces.COBOL;
