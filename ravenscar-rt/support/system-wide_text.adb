package body System.Wide_Text is
   pragma Suppress (All_Checks);

   Space : constant := 32;

   function Load_Character (Location, Width : Word) return Word is
      Code : Word := 0;
   begin
      for Offset in reverse 0 .. Width - 1 loop
         Code := Code * 256 + Load_Byte (Location + Offset);
      end loop;
      return Code;
   end Load_Character;

   procedure Store_Character (Location, Width, Code : Word) is
      Rest : Word := Code;
   begin
      for Offset in 0 .. Width - 1 loop
         Store_Byte (Location + Offset, Rest);
         Rest := Rest / 256;
      end loop;
   end Store_Character;

   procedure Widen (Buffer, Length, Width : Word) is
   begin
      for Index in reverse 1 .. Length loop
         Store_Character (Buffer + (Index - 1) * Width, Width, Load_Byte (Buffer + Index - 1));
      end loop;
   end Widen;

   procedure Open (Source : out Cursor; Text, Length, Width : Word) is
   begin
      Source.Next := Text;
      Source.Limit := Text + Length * Width;
      Source.Width := Width;
      while Peek (Source) = Space loop
         Advance (Source);
      end loop;
      while Source.Limit /= Source.Next and then Load_Character (Source.Limit - Width, Width) = Space loop
         Source.Limit := Source.Limit - Width;
      end loop;
   end Open;

   function Peek (Source : Cursor) return Word is
   begin
      if Source.Next = Source.Limit then
         return End_Of_Text;
      end if;
      return Load_Character (Source.Next, Source.Width);
   end Peek;

   procedure Advance (Source : in out Cursor) is
   begin
      Source.Next := Source.Next + Source.Width;
   end Advance;

   function Peek_Upper (Source : Cursor) return Word is
      Code : constant Word := Peek (Source);
   begin
      return (if Code in Character'Pos ('a') .. Character'Pos ('z') then Code - 32 else Code);
   end Peek_Upper;

   function Skip (Source : in out Cursor; Item : Character) return Boolean is
   begin
      if Peek_Upper (Source) /= Character'Pos (Item) then
         return False;
      end if;
      Advance (Source);
      return True;
   end Skip;

   function Peek_Digit (Source : Cursor) return Word is
      Code : constant Word := Peek_Upper (Source);
   begin
      if Code in Character'Pos ('0') .. Character'Pos ('9') then
         return Code - Character'Pos ('0');
      elsif Code in Character'Pos ('A') .. Character'Pos ('F') then
         return Code - Character'Pos ('A') + 10;
      end if;
      return 16;
   end Peek_Digit;

   function To_Upper (Code : Word) return Word is
   begin
      case Code is
         when 16#61# .. 16#7A# | 16#E0# .. 16#F6# | 16#F8# .. 16#FE#
            | 16#3B1# .. 16#3C1# | 16#3C3# .. 16#3CB# | 16#430# .. 16#44F# =>
            return Code - 32;
         when 16#FF# =>
            return 16#178#;
         when 16#100# .. 16#12F# | 16#132# .. 16#137# | 16#14A# .. 16#177# | 16#460# .. 16#481# =>
            return Code - Code mod 2;
         when 16#139# .. 16#148# | 16#179# .. 16#17E# =>
            return Code - (Code + 1) mod 2;
         when 16#3C2# =>
            return 16#3A3#;
         when 16#450# .. 16#45F# =>
            return Code - 80;
         when others =>
            return Code;
      end case;
   end To_Upper;

end System.Wide_Text;
