--  Files as sequences of bytes, and their management (RM A.8.2), for all the input-output packages.
--  Files that are open under one name share one buffer, so each sees at once what another writes.

package System.Files is
   pragma Preelaborate;

   type File_Mode is (In_File, Out_File, Append_File, Inout_File);

   --  Null when closed. Every operation but Create and Open then raises Status_Error.
   type Control (<>) is limited private;
   type Handle is access Control;

   --  Opening or resetting a sequential file for output empties it.
   type Organisation is (Sequential, Positional);

   procedure Create (File : in out Handle; Kind : Organisation; Mode : File_Mode; Name, Form : String);
   procedure Open (File : in out Handle; Kind : Organisation; Mode : File_Mode; Name, Form : String);
   procedure Close (File : in out Handle);
   procedure Delete (File : in out Handle);
   procedure Reset (File : Handle; Mode : File_Mode);
   procedure Set_Mode (File : Handle; Mode : File_Mode);
   procedure Flush (File : Handle);

   function Mode (File : Handle) return File_Mode;
   function Name (File : Handle) return String;
   function Form (File : Handle) return String;

   --  In bytes. Positions count from 0.
   function Size (File : Handle) return Natural;
   function Position (File : Handle) return Natural;
   procedure Set_Position (File : Handle; To : Natural);

   --  These raise Mode_Error unless the mode allows the transfer.
   procedure Check_Readable (File : Handle);
   procedure Check_Writable (File : Handle);
   function End_Of_File (File : Handle) return Boolean;

   --  Count is less than Length only at the end of the file.
   procedure Read (File : Handle; Buffer : Address; Length : Natural; Count : out Natural);
   procedure Write (File : Handle; Buffer : Address; Length : Natural);

   --  Raises End_Error at the end of the file, and Data_Error if it ends within the element.
   procedure Read_Element (File : Handle; Buffer : Address; Length : Natural);

   --  Writes zeros after the Length bytes, to make up Room.
   procedure Write_Element (File : Handle; Buffer : Address; Length, Room : Natural);

   --  The byte that lies Offset beyond the position, or -1 if there is none.
   function Peek (File : Handle; Offset : Natural) return Integer;

   --  Run when the program ends.
   procedure Close_All with Export, External_Name => "__ada_close_files_hook";

private

   type External_File;
   type External_Access is access External_File;

   type Control (Form_Length : Natural) is limited record
      External : External_Access;
      Kind     : Organisation;
      Mode     : File_Mode;
      Position : Natural;
      Form     : String (1 .. Form_Length);
   end record;

end System.Files;
