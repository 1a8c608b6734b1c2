package body System.Unwinding is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

   Frames_Start   : Word with Import, External_Name => "__ada_frames_start";
   Frames_End     : Word with Import, External_Name => "__ada_frames_end";
   Handlers_Start : Word with Import, External_Name => "__ada_handlers_start";
   Handlers_End   : Word with Import, External_Name => "__ada_handlers_end";
   Stack_Top      : Word with Import, External_Name => "__stack_top";

   Row_Size : constant := 8;

   --  The value of the last row that starts before PC.
   function Look_Up (First, Limit, PC : Word) return Word is
      Row   : Word := First;
      Count : Word := (Limit - First) / Row_Size;
      Half  : Word;
   begin
      while Count > 1 loop
         Half := Count / 2;
         if Load (Row + Half * Row_Size) <= PC - 2 then
            Row := Row + Half * Row_Size;
         end if;
         Count := Count - Half;
      end loop;
      return Load (Row + 4);
   end Look_Up;

   function Handler_For (PC : Word) return Word is
   begin
      return Look_Up (To_Word (Handlers_Start'Address), To_Word (Handlers_End'Address), PC);
   end Handler_For;

   function Step (Frame : in out Registers) return Boolean is
      Shape : constant Word := Look_Up (To_Word (Frames_Start'Address), To_Word (Frames_End'Address), Frame.PC);
      SP    : Word := Frame.SP + 4 * Shift_Right (Shape, 12);
   begin
      if Shape = Word'Last then
         return False;
      end if;
      for Register in 16 .. 15 + 2 * (Shift_Right (Shape, 8) and 15) loop
         Frame.Floats (Register) := Load (SP);
         SP := SP + 4;
      end loop;
      for Register in Core_Registers'Range loop
         if (Shift_Right (Shape, Natural (Register - 4)) and 1) /= 0 then
            Frame.Core (Register) := Load (SP);
            SP := SP + 4;
         end if;
      end loop;
      Frame.PC := Load (SP);
      Frame.SP := SP + 4;
      return Frame.PC < Exception_Return;
   end Step;

   --  Only a crash report calls this, so it searches the slow, small way.
   function Skip (PC, SP : in out Word) return Boolean is
      Row   : Word := To_Word (Frames_End'Address);
      Shape : Word;
   begin
      loop
         Row := Row - Row_Size;
         exit when Load (Row) <= PC - 2;
      end loop;
      Shape := Load (Row + 4);
      if Shape = Word'Last then
         return False;
      end if;
      SP := SP + 4 * Shift_Right (Shape, 12) + 8 * (Shift_Right (Shape, 8) and 15);
      Shape := Shift_Left (Shape, 24);
      while Shape /= 0 loop
         Shape := Shape and (Shape - 1);
         SP := SP + 4;
      end loop;
      if SP >= To_Word (Stack_Top'Address) then  --  The fault came before the frame was built
         return False;
      end if;
      PC := Load (SP);
      SP := SP + 4;
      return PC < Exception_Return;
   end Skip;

end System.Unwinding;
