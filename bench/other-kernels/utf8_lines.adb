--  Decoding UTF-8 from a byte buffer, and counting words and lines by class.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure UTF8_Lines is
   Seed  : Unsigned_32 := 23757 with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Bytes is array (Positive range <>) of Unsigned_8;
   type Class is (Letter, Digit, Space, Line_End, Other, Invalid);
   type Counts is array (Class) of Natural;

   Text : Bytes (1 .. 600);

   procedure Decode (Data : Bytes; Next : in out Positive; Code : out Unsigned_32; Valid : out Boolean) is
      Lead  : constant Unsigned_8 := Data (Next);
      Extra : Natural range 0 .. 3;
   begin
      Next := Next + 1;
      Valid := True;
      case Lead is
         when 0 .. 16#7F# =>
            Code := Unsigned_32 (Lead);
            return;
         when 16#C2# .. 16#DF# =>
            Extra := 1;
         when 16#E0# .. 16#EF# =>
            Extra := 2;
         when 16#F0# .. 16#F4# =>
            Extra := 3;
         when others =>
            Code := 0;
            Valid := False;
            return;
      end case;
      Code := Unsigned_32 (Lead and Shift_Right (16#3F#, Extra));
      for Count in 1 .. Extra loop
         if Next > Data'Last or else (Data (Next) and 16#C0#) /= 16#80# then
            Valid := False;
            return;
         end if;
         Code := Shift_Left (Code, 6) or Unsigned_32 (Data (Next) and 16#3F#);
         Next := Next + 1;
      end loop;
   end Decode;

   function Class_Of (Code : Unsigned_32) return Class is
     (case Code is
         when 65 .. 90 | 97 .. 122 | 16#C0# .. 16#24F# => Letter,
         when 48 .. 57 => Digit,
         when 9 | 32 => Space,
         when 10 | 13 => Line_End,
         when others => Other);

   function Tally (Data : Bytes) return Counts is
      Result : Counts := (others => 0);
      Next   : Positive := Data'First;
      Code   : Unsigned_32;
      Valid  : Boolean;
   begin
      while Next <= Data'Last loop
         Decode (Data, Next, Code, Valid);
         declare
            Kind : constant Class := (if Valid then Class_Of (Code) else Invalid);
         begin
            Result (Kind) := Result (Kind) + 1;
         end;
      end loop;
      return Result;
   end Tally;
begin
   for Round in 1 .. 30 loop
      for Byte of Text loop
         Byte := Unsigned_8 (if Random mod 4 = 0 then 16#80# + Random mod 16#78# else Random mod 128);
      end loop;
      for Count of Counts'(Tally (Text (1 + Random mod 9 .. Text'Last))) loop
         Sum := Sum * 31 + Unsigned_32 (Count);
      end loop;
      Sum := Sum + Unsigned_32 (Tally (Text (1 .. 50)) (Letter));
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end UTF8_Lines;
