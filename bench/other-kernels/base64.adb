--  Base64 encoding and decoding of messages of many lengths.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Base64 is
   Seed  : Unsigned_32 := 16#0BA5_E640# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Bytes is array (Positive range <>) of Unsigned_8;
   Alphabet : constant String := "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

   procedure Encode (Data : Bytes; Text : out String; Last : out Natural) is
      Bits  : Unsigned_32 := 0;
      Count : Natural := 0;
   begin
      Last := Text'First - 1;
      for Byte of Data loop
         Bits := Shift_Left (Bits, 8) or Unsigned_32 (Byte);
         Count := Count + 8;
         while Count >= 6 loop
            Count := Count - 6;
            Last := Last + 1;
            Text (Last) := Alphabet (1 + Natural (Shift_Right (Bits, Count) and 63));
         end loop;
      end loop;
      if Count > 0 then
         Last := Last + 1;
         Text (Last) := Alphabet (1 + Natural (Shift_Left (Bits, 6 - Count) and 63));
      end if;
   end Encode;

   function Digit (C : Character) return Unsigned_32 is
     (case C is
         when 'A' .. 'Z' => Character'Pos (C) - Character'Pos ('A'),
         when 'a' .. 'z' => Character'Pos (C) - Character'Pos ('a') + 26,
         when '0' .. '9' => Character'Pos (C) - Character'Pos ('0') + 52,
         when '+'        => 62,
         when others     => 63);

   procedure Decode (Text : String; Data : out Bytes; Last : out Natural) is
      Bits  : Unsigned_32 := 0;
      Count : Natural := 0;
   begin
      Last := Data'First - 1;
      for C of Text loop
         Bits := Shift_Left (Bits, 6) or Digit (C);
         Count := Count + 6;
         if Count >= 8 then
            Count := Count - 8;
            Last := Last + 1;
            Data (Last) := Unsigned_8 (Shift_Right (Bits, Count) and 255);
         end if;
      end loop;
   end Decode;

   Message, Copy        : Bytes (1 .. 96);
   Text                 : String (1 .. 128);
   Text_Last, Copy_Last : Natural;
begin
   for Round in 1 .. 800 loop
      declare
         Length : constant Positive := 1 + Random mod Message'Length;
      begin
         for I in 1 .. Length loop
            Message (I) := Unsigned_8 (Random mod 256);
         end loop;
         Encode (Message (1 .. Length), Text, Text_Last);
         Decode (Text (1 .. Text_Last), Copy, Copy_Last);
         Sum := Sum * 31 + Character'Pos (Text (Text_Last));
         Sum := Sum + Boolean'Pos (Copy (1 .. Copy_Last) = Message (1 .. Length));
      end;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Base64;
