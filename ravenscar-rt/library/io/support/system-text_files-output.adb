with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with System.Board;
with System.Console;
with System.Text_Files.Management;
use System.Text_Files.Management;

package body System.Text_Files.Output is

   Line_Mark : constant String := (1 => Character'Val (10));
   Page_Mark : constant String := (1 => Character'Val (12));

   procedure Emit (File : Control; Item : String) is
   begin
      if File.Write = null then
         Console.Put (Item);
      else
         File.Write (File.Bytes, Item'Address, Item'Length);
      end if;
   end Emit;

   procedure End_Page (File : in out Control) is
   begin
      Emit (File, Page_Mark);
      File.Line := 0;
      File.Page := File.Page + 1;
   end End_Page;

   procedure End_Line (File : in out Control) is
   begin
      Emit (File, Line_Mark);
      File.Column := 0;
      File.Line := File.Line + 1;
      if File.Page_Length /= 0 and then File.Line >= Tally (File.Page_Length) then
         End_Page (File);
      end if;
   end End_Line;

   --  Writes the bytes of one character.
   procedure Emit_Character (File : in out Control; Bytes : String) is
   begin
      if File.Line_Length /= 0 and then File.Column >= Tally (File.Line_Length) then
         End_Line (File);
      end if;
      Emit (File, Bytes);
      File.Column := File.Column + 1;
   end Emit_Character;

   procedure Put (File : Handle; Item : String; Ends_Line : Boolean := False) is
   begin
      Check_Output (File);
      if File.Write = null then
         Console.Lock;
      end if;
      if File.Line_Length = 0 then
         Emit (File.all, Item);
         File.Column := File.Column + Item'Length;
      else
         for Index in Item'Range loop
            Emit_Character (File.all, Item (Index .. Index));
         end loop;
      end if;
      if Ends_Line then
         End_Line (File.all);
      end if;
      if File.Write = null then
         Console.Unlock;
      end if;
   end Put;

   procedure Put_Code (File : Handle; Code : Natural) is
      Bytes : String (1 .. 6);
      First : Positive := Bytes'Last;
      Rest  : Natural := Code;
      Limit : Positive := 128;  --  Of what the leading byte can hold
   begin
      Check_Output (File);
      if File.Is_Encoded and Code >= 128 then
         Limit := 64;
         while Rest >= Limit loop
            Bytes (First) := Character'Val (128 + Rest mod 64);
            First := First - 1;
            Rest := Rest / 64;
            Limit := Limit / 2;
         end loop;
      end if;
      Bytes (First) := Character'Val (256 - 2 * Limit + Rest);
      Emit_Character (File.all, Bytes (First .. Bytes'Last));
   end Put_Code;

   procedure Put_Spaces (File : Handle; Count : Integer) is
   begin
      for Space in 1 .. Count loop
         Put (File, " ");
      end loop;
   end Put_Spaces;

   procedure Make_Room (File : Handle; Length : Natural) is
   begin
      Check_Output (File);
      if File.Line_Length = 0 then
         return;
      elsif Length > File.Line_Length then
         raise Layout_Error with "the item is longer than a line";
      elsif File.Column > Tally (File.Line_Length - Length) then
         End_Line (File.all);
      end if;
   end Make_Room;

   procedure Put_Field (File : Handle; Item : String; Width : Natural) is
   begin
      Make_Room (File, Natural'Max (Width, Item'Length));
      Put_Spaces (File, Width - Item'Length);
      Put (File, Item);
   end Put_Field;

   procedure New_Line (File : Handle; Spacing : Positive := 1) is
   begin
      Check_Output (File);
      for Line in 1 .. Spacing loop
         End_Line (File.all);
      end loop;
   end New_Line;

   procedure New_Page (File : Handle) is
   begin
      Check_Output (File);
      if File.Column > 0 or File.Line = 0 then
         Emit (File.all, Line_Mark);
         File.Column := 0;
      end if;
      End_Page (File.all);
   end New_Page;

   procedure Set_Col (File : Handle; To : Positive) is
   begin
      Check_Output (File);
      if File.Line_Length in 1 .. To - 1 then
         raise Layout_Error with "the column is beyond the line length";
      elsif File.Column >= Tally (To) then
         End_Line (File.all);
      end if;
      Put_Spaces (File, To - 1 - Natural (File.Column));
   end Set_Col;

   procedure Set_Line (File : Handle; To : Positive) is
   begin
      Check_Output (File);
      if File.Page_Length in 1 .. To - 1 then
         raise Layout_Error with "the line is beyond the page length";
      elsif File.Line >= Tally (To) then
         New_Page (File);
      end if;
      while File.Line < Tally (To - 1) loop
         End_Line (File.all);
      end loop;
   end Set_Line;

   procedure Flush (File : Handle) is
   begin
      Check_Output (File);
      if File.Write = null then
         Board.Flush;
      else
         Files.Flush (File.Bytes);
      end if;
   end Flush;

   procedure Put_Bytes (File : Handle; Item : String) is
   begin
      Check_Output (File);
      Emit (File.all, Item);
   end Put_Bytes;

end System.Text_Files.Output;
