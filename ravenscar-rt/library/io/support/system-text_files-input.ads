--  Reading characters, lines and pages (RM A.10.5 to A.10.7). Each operation checks the file's status and mode.
--  On the console CR, LF and CR LF each end a line, there are no pages, and EOT (Ctrl-D) ends the file.

package System.Text_Files.Input is
   pragma Preelaborate;

   None : constant := -1;

   --  The code of the next character, or None at the end of a line.
   function Peek (File : Handle) return Integer;

   --  Reads the character that Peek has found.
   procedure Advance (File : Handle);

   --  Reads the next character, after any line and page terminators.
   function Get (File : Handle) return Natural;

   --  Reads a character or terminator without counting it. Gives None if there is none yet and Wait is False.
   function Get_Immediate (File : Handle; Wait : Boolean) return Integer;

   --  Reads a byte without counting it. Gives None at the end of the file.
   function Get_Byte (File : Handle) return Integer;

   procedure Skip_Line (File : Handle; Spacing : Positive := 1);
   procedure Skip_Page (File : Handle);
   procedure Set_Col (File : Handle; To : Positive);
   procedure Set_Line (File : Handle; To : Positive);

   function End_Of_Line (File : Handle) return Boolean is (Peek (File) = None);
   function End_Of_Page (File : Handle) return Boolean;
   function End_Of_File (File : Handle) return Boolean;

   --  Raises End_Error if not even a line terminator is left.
   procedure Check_Not_Ended (File : Handle);

end System.Text_Files.Input;
