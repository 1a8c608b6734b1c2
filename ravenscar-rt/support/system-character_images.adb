with System.Enumeration_Images;
with System.Exceptions;
with System.Wide_Text; use System.Wide_Text;

package body System.Character_Images is
   pragma Suppress (All_Checks);

   Z : constant Character := Character'Val (0);

   --  The names of 0 .. 31, 127 .. 159 and 173.
   Names : constant String :=
     "NUL" & Z & "SOH" & Z & "STX" & Z & "ETX" & Z & "EOT" & Z & "ENQ" & Z & "ACK" & Z & "BEL" & Z
     & "BS" & Z & "HT" & Z & "LF" & Z & "VT" & Z & "FF" & Z & "CR" & Z & "SO" & Z & "SI" & Z
     & "DLE" & Z & "DC1" & Z & "DC2" & Z & "DC3" & Z & "DC4" & Z & "NAK" & Z & "SYN" & Z & "ETB" & Z
     & "CAN" & Z & "EM" & Z & "SUB" & Z & "ESC" & Z & "FS" & Z & "GS" & Z & "RS" & Z & "US" & Z
     & "DEL" & Z & "RESERVED_128" & Z & "RESERVED_129" & Z & "BPH" & Z & "NBH" & Z & "RESERVED_132" & Z
     & "NEL" & Z & "SSA" & Z & "ESA" & Z & "HTS" & Z & "HTJ" & Z & "VTS" & Z & "PLD" & Z & "PLU" & Z
     & "RI" & Z & "SS2" & Z & "SS3" & Z & "DCS" & Z & "PU1" & Z & "PU2" & Z & "STS" & Z & "CCH" & Z
     & "MW" & Z & "SPA" & Z & "EPA" & Z & "SOS" & Z & "RESERVED_153" & Z & "SCI" & Z & "CSI" & Z
     & "ST" & Z & "OSC" & Z & "PM" & Z & "APC" & Z & "SOFT_HYPHEN" & Z;

   Name_Count  : constant := 66;
   Name_Gap    : constant := 127 - 32;
   Soft_Hyphen : constant := 173;
   Apostrophe  : constant := 39;

   Prefix             : constant String := "HEX_";
   Hexadecimal_Length : constant := 12;

   --  Name_Count if the character has no name.
   function Name_Position (Code : Word) return Word is
     (case Code is
         when 0 .. 31     => Code,
         when 127 .. 159  => Code - Name_Gap,
         when Soft_Hyphen => Name_Count - 1,
         when others      => Name_Count);

   --  Whether a character with no name is graphic (RM 2.1(14)), and fits in Width bytes.
   function Has_Literal (Code, Width : Word) return Boolean is
     (32 - Leading_Zeros (Code) <= 8 * Width
      and then Code mod 2**16 < 16#FFFE#
      and then Code not in 16#2028# .. 16#2029# | 16#D800# .. 16#F8FF# | 16#F_0000# .. 16#10_FFFF#);

   function Image (Code, Buffer, Width : Word) return Word is
      Digit : Word;
   begin
      if Name_Position (Code) < Name_Count then
         return Enumeration_Images.Image (Name_Position (Code), To_Word (Names'Address), Buffer, Width);
      elsif Has_Literal (Code, Width) then
         Store_Character (Buffer, Width, Apostrophe);
         Store_Character (Buffer + Width, Width, Code);
         Store_Character (Buffer + 2 * Width, Width, Apostrophe);
         return 3;
      end if;
      for Index in Prefix'Range loop
         Store_Byte (Buffer + Word (Index - 1), Character'Pos (Prefix (Index)));
      end loop;
      for Place in 0 .. 7 loop
         Digit := Shift_Right (Code, 4 * Place) mod 16;
         Store_Byte
           (Buffer + Word (11 - Place), Digit + (if Digit < 10 then Character'Pos ('0') else Character'Pos ('A') - 10));
      end loop;
      Widen (Buffer, Hexadecimal_Length, Width);
      return Hexadecimal_Length;
   end Image;

   --  Word'Last, which is no character, if Source is not like "Hex_0000FFFE".
   function Hexadecimal_Value (Source : in out Cursor) return Word is
      Code : Word := 0;
   begin
      for Index in Prefix'Range loop
         if not Skip (Source, Prefix (Index)) then
            return Word'Last;
         end if;
      end loop;
      for Place in 0 .. 7 loop
         if Peek_Digit (Source) = 16 then
            return Word'Last;
         end if;
         Code := Code * 16 + Peek_Digit (Source);
         Advance (Source);
      end loop;
      return Code;
   end Hexadecimal_Value;

   function Value (Text, Length, Width : Word) return Word is
      Position : constant Word := Enumeration_Images.Find (Text, Length, Width, To_Word (Names'Address), Name_Count);
      Source   : Cursor;
      Code     : Word := Word'Last;
   begin
      if Position < 32 then
         return Position;
      elsif Position < Name_Count then
         return (if Position = Name_Count - 1 then Soft_Hyphen else Position + Name_Gap);
      end if;
      Open (Source, Text, Length, Width);
      if not Skip (Source, ''') then
         Code := Hexadecimal_Value (Source);
      elsif Source.Limit - Source.Next = 2 * Width then
         Code := Peek (Source);
         Advance (Source);
         if not Skip (Source, ''') or else (Code /= Soft_Hyphen and then Name_Position (Code) < Name_Count) then
            Code := Word'Last;
         end if;
      end if;
      if Code >= 2**31 or else Peek (Source) /= End_Of_Text then
         Exceptions.Fail (Exceptions.Bad_Value);
      end if;
      return Code;
   end Value;

   function Longest_Image (First, Last, Width : Word) return Word is
      Buffer  : String (1 .. 4 * Hexadecimal_Length);
      Longest : Word := 0;
   begin
      for Code in First .. Last loop
         Longest := Word'Max (Longest, Image (Code, To_Word (Buffer'Address), Width));
         exit when Longest = Hexadecimal_Length;
      end loop;
      return Longest;
   end Longest_Image;

end System.Character_Images;
