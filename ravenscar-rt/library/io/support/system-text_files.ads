--  The state of text files, for Text_IO and its wide forms. The children have the operations.
--
--  A line ends with LF and a page with LF FF. The end of a file also ends its last line and page. Wide text is in
--  UTF-8. An external file is reached only through the pointers that Open sets, so that a program which uses just the
--  console carries no code for files.

with System.Files;

package System.Text_Files is
   pragma Preelaborate;

   type Control;
   type Handle is access all Control;  --  Null when closed

   --  One less than the column, line or page number, which may exceed Count'Last.
   type Tally is mod 2**32;

   type Control is record
      Is_Input, Is_Encoded     : Boolean := False;
      Column, Line, Page       : Tally := 0;
      Line_Length, Page_Length : Natural := 0;

      --  All null for the console.
      Bytes : Files.Handle;
      Write : access procedure (File : Files.Handle; Buffer : Address; Length : Natural);
      Peek  : access function (File : Files.Handle; Offset : Natural) return Integer;
      Skip  : access procedure (File : Files.Handle);

      --  What Text_Streams has made for this file, and how to release it.
      Stream         : Address;
      Release_Stream : access procedure (Stream : Address);

      --  The object that a File_Access designates.
      Self : aliased Handle;
   end record;

   type Family is (Narrow, Wide, Wide_Wide);
   type Role is (Input_File, Output_File, Error_File);

   Console_Input       : aliased Control := (Is_Input => True, others => <>);
   Console_Output      : aliased Control;
   Console_Error       : aliased Control;
   Wide_Console_Input  : aliased Control := (Is_Input | Is_Encoded => True, others => <>);
   Wide_Console_Output : aliased Control := (Is_Encoded => True, others => <>);
   Wide_Console_Error  : aliased Control := (Is_Encoded => True, others => <>);

   --  These write to Text_IO's default output.
   procedure Put (Item : Character);
   procedure Put (Item : String);
   procedure Put_Line (Item : String);

private

   --  Does their work once the default output may be more than the console with unbounded lines.
   Redirection : access procedure (Item : String; Ends_Line : Boolean);

end System.Text_Files;
