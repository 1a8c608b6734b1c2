--  Rounds of a byte-oriented block cipher: substitution, row shifts and column mixing.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure AES_Rounds is
   Seed  : Unsigned_32 := 39595 with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Block is array (0 .. 3, 0 .. 3) of Unsigned_8;
   type Schedule is array (0 .. 10) of Block;

   Box  : array (Unsigned_8) of Unsigned_8;
   Keys : Schedule;
   Data : Block := (others => (others => 0));

   function Doubled (X : Unsigned_8) return Unsigned_8 is
     (Shift_Left (X, 1) xor (if (X and 16#80#) /= 0 then 16#1B# else 0));

   procedure Add_Key (Item : in out Block; Key : Block) is
   begin
      for Row in Item'Range (1) loop
         for Column in Item'Range (2) loop
            Item (Row, Column) := Item (Row, Column) xor Key (Row, Column);
         end loop;
      end loop;
   end Add_Key;

   function Substituted (Item : Block) return Block is
      Result : Block;
   begin
      for Row in Item'Range (1) loop
         for Column in Item'Range (2) loop
            Result (Row, Column) := Box (Item (Row, (Column + Row) mod 4));
         end loop;
      end loop;
      return Result;
   end Substituted;

   procedure Mix (Item : in out Block) is
   begin
      for Column in Item'Range (2) loop
         declare
            First : constant Unsigned_8 := Item (0, Column);
            Total : constant Unsigned_8 := First xor Item (1, Column) xor Item (2, Column) xor Item (3, Column);
         begin
            for Row in 0 .. 2 loop
               Item (Row, Column) :=
                 Item (Row, Column) xor Total xor Doubled (Item (Row, Column) xor Item (Row + 1, Column));
            end loop;
            Item (3, Column) := Item (3, Column) xor Total xor Doubled (Item (3, Column) xor First);
         end;
      end loop;
   end Mix;

   procedure Encrypt (Item : in out Block) is
   begin
      Add_Key (Item, Keys (0));
      for Round in 1 .. 9 loop
         Item := Substituted (Item);
         Mix (Item);
         Add_Key (Item, Keys (Round));
      end loop;
      Item := Substituted (Item);
      Add_Key (Item, Keys (10));
   end Encrypt;
begin
   for Index in Box'Range loop
      Box (Index) := Index * 77 + Unsigned_8 (Seed mod 256);
   end loop;
   for Key of Keys loop
      for Byte of Key loop
         Byte := Unsigned_8 (Random mod 256);
      end loop;
   end loop;
   for Count in 1 .. 60 loop
      Encrypt (Data);
      for Byte of Data loop
         Sum := Sum * 31 + Unsigned_32 (Byte);
      end loop;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end AES_Rounds;
