with System.Exceptions;
with System.Wide_Text; use System.Wide_Text;

package body System.Enumeration_Images is
   pragma Suppress (All_Checks);

   function Literal_At (Position, Table : Word) return Word is
      Next : Word := Table;
      Left : Word := Position;
   begin
      while Left /= 0 loop
         if Load_Byte (Next) = 0 then
            Left := Left - 1;
         end if;
         Next := Next + 1;
      end loop;
      return Next;
   end Literal_At;

   --  Reads the next character of a literal, which is 0 at its end.
   function Decode (Next : in out Word; Width : Word) return Word is
      Lead   : constant Word := Load_Byte (Next);
      Length : Word;
      Code   : Word;
   begin
      if Lead >= 16#C0# then
         Length := Leading_Zeros (not (Lead * 2**24));
         Code := Lead and Shift_Right (Word'(16#7F#), Natural (Length));
         for Offset in 1 .. Length - 1 loop
            Code := Code * 64 + Load_Byte (Next + Offset) mod 64;
         end loop;
         if 32 - Leading_Zeros (Code) <= 8 * Width then
            Next := Next + Length;
            return Code;
         end if;
      end if;
      Next := Next + 1;
      return Lead;
   end Decode;

   function Image (Position, Table, Buffer, Width : Word) return Word is
      Next   : Word := Literal_At (Position, Table);
      Length : Word := 0;
      Code   : Word;
   begin
      loop
         Code := Decode (Next, Width);
         exit when Code = 0;
         Store_Character (Buffer + Length * Width, Width, Code);
         Length := Length + 1;
      end loop;
      return Length;
   end Image;

   function Matches (Literal, Text, Length, Width : Word) return Boolean is
      Is_Identifier : constant Boolean := Load_Byte (Literal) /= Character'Pos (''');

      Next   : Word := Literal;
      Source : Cursor;
      Code   : Word;
   begin
      Open (Source, Text, Length, Width);
      loop
         Code := Decode (Next, Width);
         if Code = 0 then
            return Peek (Source) = End_Of_Text;
         elsif Code /= Peek (Source) and then not (Is_Identifier and then Code = To_Upper (Peek (Source))) then
            return False;
         end if;
         Advance (Source);
      end loop;
   end Matches;

   function Find (Text, Length, Width, Table, Count : Word) return Word is
      Literal  : Word := Table;
      Position : Word := 0;
   begin
      while Position < Count and then not Matches (Literal, Text, Length, Width) loop
         Literal := Literal_At (1, Literal);
         Position := Position + 1;
      end loop;
      return Position;
   end Find;

   function Value (Text, Length, Width, Table, Count : Word) return Word is
      Position : constant Word := Find (Text, Length, Width, Table, Count);
   begin
      if Position = Count then
         Exceptions.Fail (Exceptions.Bad_Value);
      end if;
      return Position;
   end Value;

   function Longest_Image (First, Last, Table, Width : Word) return Word is
      Next    : Word := Literal_At (First, Table);
      Longest : Word := 0;
      Length  : Word;
   begin
      for Position in First .. Last loop
         Length := 0;
         while Decode (Next, Width) /= 0 loop
            Length := Length + 1;
         end loop;
         Longest := Word'Max (Longest, Length);
      end loop;
      return Longest;
   end Longest_Image;

end System.Enumeration_Images;
