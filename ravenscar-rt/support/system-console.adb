with System.Board;
with System.Hooks;

package body System.Console is
   pragma Suppress (All_Checks);

   procedure Lock is
   begin
      Hooks.Lock_Console;
   end Lock;

   procedure Unlock is
   begin
      Hooks.Unlock_Console;
   end Unlock;

   procedure Put (Item : Character) is
   begin
      Board.Put (Item);
   end Put;

   procedure Put (Item : String) is
   begin
      for Index in Item'Range loop
         Put (Item (Index));
      end loop;
   end Put;

   procedure New_Line is
   begin
      Put (Character'Val (10));
   end New_Line;

   procedure Put_Name (Name : Word) is
      Next : Word := Name;
   begin
      while Load_Byte (Next) /= 0 loop
         Put (Character'Val (Load_Byte (Next)));
         Next := Next + 1;
      end loop;
   end Put_Name;

   procedure Put_Decimal (Value : Word) is
      Unit : Word := 1;
   begin
      while Value / Unit >= 10 loop
         Unit := Unit * 10;
      end loop;
      while Unit /= 0 loop
         Put (Character'Val (Character'Pos ('0') + Value / Unit mod 10));
         Unit := Unit / 10;
      end loop;
   end Put_Decimal;

   procedure Put_Hexadecimal (Value : Word) is
      Digit : Word;
   begin
      Put ("0x");
      for Position in reverse 0 .. 7 loop
         Digit := Shift_Right (Value, 4 * Position) and 15;
         if Digit < 10 then
            Put (Character'Val (Character'Pos ('0') + Digit));
         else
            Put (Character'Val (Character'Pos ('a') - 10 + Digit));
         end if;
      end loop;
   end Put_Hexadecimal;

   function Get return Character is
   begin
      while not Board.Can_Get loop
         null;
      end loop;
      return Board.Get;
   end Get;

end System.Console;
