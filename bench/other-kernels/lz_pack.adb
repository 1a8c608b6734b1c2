--  Compression with a sliding window and a hash of three bytes, and the matching expansion.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure LZ_Pack is
   Seed  : Unsigned_32 := 16#0127_7000# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Bytes is array (Natural range <>) of Unsigned_8;

   procedure Compress (Data : Bytes; Packed : out Bytes; Length : out Natural) is
      Latest : array (Unsigned_8) of Integer := (others => -1);
      Next   : Natural := Data'First;

      procedure Emit (Tag, Value : Natural) is
      begin
         Packed (Length) := Unsigned_8 (Tag);
         Packed (Length + 1) := Unsigned_8 (Value);
         Length := Length + 2;
      end Emit;
   begin
      Length := 0;
      while Next <= Data'Last loop
         declare
            Run     : Natural := 0;
            Earlier : Integer := -1;
         begin
            if Next + 2 <= Data'Last then
               declare
                  Key : constant Unsigned_8 := Data (Next) * 33 + Data (Next + 1) * 7 + Data (Next + 2);
               begin
                  Earlier := Latest (Key);
                  Latest (Key) := Next;
               end;
            end if;
            if Earlier >= 0 and then Next - Earlier <= 255 then
               while Run < 255 and then Next + Run <= Data'Last and then Data (Earlier + Run) = Data (Next + Run) loop
                  Run := Run + 1;
               end loop;
            end if;
            if Run >= 2 then
               Emit (Run, Next - Earlier);
               Next := Next + Run;
            else
               Emit (0, Natural (Data (Next)));
               Next := Next + 1;
            end if;
         end;
      end loop;
   end Compress;

   procedure Expand (Packed : Bytes; Data : in out Bytes) is
      Next : Natural := Data'First;
   begin
      for Pair in 0 .. Packed'Length / 2 - 1 loop
         if Packed (2 * Pair) = 0 then
            Data (Next) := Packed (2 * Pair + 1);
            Next := Next + 1;
         else
            for Count in 1 .. Packed (2 * Pair) loop
               Data (Next) := Data (Next - Natural (Packed (2 * Pair + 1)));
               Next := Next + 1;
            end loop;
         end if;
      end loop;
   end Expand;

   Log, Copy : Bytes (0 .. 999) := (others => 0);
   Packed    : Bytes (0 .. 1999);
   Length    : Natural;
begin
   for Round in 1 .. 50 loop
      for I in Log'Range loop
         Log (I) := (if I >= 20 and then Random mod 8 /= 0 then Log (I - 20) else Unsigned_8 (Random mod 16));
      end loop;
      Compress (Log, Packed, Length);
      Expand (Packed (0 .. Length - 1), Copy);
      Sum := Sum * 31 + Unsigned_32 (Length) + Boolean'Pos (Copy = Log);
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end LZ_Pack;
