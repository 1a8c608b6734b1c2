--  Sends back what the board's UART receives, in capitals, until Ctrl-D:  ada-arm run echo.adb

with Ada.Text_IO; use Ada.Text_IO;

procedure Echo is
   Item : Character;
begin
   Put_Line ("Type something. Ctrl-D ends it.");
   loop
      Get_Immediate (Item);
      case Item is
         when ASCII.EOT           => exit;
         when ASCII.CR | ASCII.LF => New_Line;
         when 'a' .. 'z'          => Put (Character'Val (Character'Pos (Item) - 32));
         when others              => Put (Item);
      end case;
   end loop;
end Echo;
