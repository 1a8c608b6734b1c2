--  Writing characters, lines and pages (RM A.10.5 to A.10.7). Each operation checks the file's status and mode.

package System.Text_Files.Output is
   pragma Preelaborate;

   procedure Put (File : Handle; Item : String; Ends_Line : Boolean := False);
   procedure Put_Code (File : Handle; Code : Natural);
   procedure Put_Spaces (File : Handle; Count : Integer);

   --  Starts a new line if Length characters, which must stay together, do not fit on this one.
   procedure Make_Room (File : Handle; Length : Natural);

   --  Writes Item, which stays together, after enough spaces to fill Width.
   procedure Put_Field (File : Handle; Item : String; Width : Natural);

   procedure New_Line (File : Handle; Spacing : Positive := 1);
   procedure New_Page (File : Handle);
   procedure Set_Col (File : Handle; To : Positive);
   procedure Set_Line (File : Handle; To : Positive);
   procedure Flush (File : Handle);

   --  Leaves the column, line and page as they are.
   procedure Put_Bytes (File : Handle; Item : String);

end System.Text_Files.Output;
