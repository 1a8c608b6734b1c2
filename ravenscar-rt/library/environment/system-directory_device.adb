--  Semihosting has no requests for directories, but has one that runs a command. These need a POSIX shell.

with Ada.IO_Exceptions;  use Ada.IO_Exceptions;
with System.File_Device; use System.File_Device;
with System.Machine;     use System.Machine;
with System.Semihosting;

package body System.Directory_Device is

   function Succeeds (Command : String) return Boolean is
      Terminated : constant String := Command & Character'Val (0);
   begin
      return Semihosting.Request (Semihosting.Run_Command, To_Word (Terminated'Address), Command'Length) = 0;
   end Succeeds;

   --  One word for the shell, whatever the name holds. No command takes it for an option or searches a path for it.
   function Quoted (Name : String) return String is
      Escape : constant String := "'\''";
      Result : String (1 .. Escape'Length * Name'Length);
      Last   : Natural := 0;
   begin
      for Each of Name loop
         if Each = ''' then
            Result (Last + 1 .. Last + Escape'Length) := Escape;
            Last := Last + Escape'Length;
         else
            Last := Last + 1;
            Result (Last) := Each;
         end if;
      end loop;
      return (if Name (Name'First) = '/' then "'" else "'./") & Result (1 .. Last) & "'";
   end Quoted;

   --  An assignment is tried first, since only a shell that takes one also obeys Quoted.
   procedure Run (Command, Purpose : String) is
   begin
      if not Succeeds ("posix=1") then
         raise Use_Error with "there is no host that can " & Purpose;
      elsif not Succeeds ("(" & Command & ") 2>/dev/null") then
         raise Use_Error with "the host could not " & Purpose;
      end if;
   end Run;

   function Output_Of (Command, Purpose : String) return String is
      Name : constant String := Temporary_Name;
      File : Descriptor;
   begin
      Run ("set -C; (" & Command & ") >" & Quoted (Name) & " || { rm -f " & Quoted (Name) & "; false; }", Purpose);
      File := Open (Name, Inspect);
      return Result : String (1 .. Size (File)) do
         Read (File, 0, Result'Address, Result'Length);
         Close (File);
         Delete (Name);
      end return;
   end Output_Of;

   function Line_From (Command, Purpose : String) return String is
      Text : constant String := Output_Of (Command, Purpose);
   begin
      return Text (1 .. Text'Last - 1);
   end Line_From;

   function Current return String is (Line_From ("pwd -P", "tell the default directory"));

   procedure Create (Name : String) is
   begin
      Run ("mkdir " & Quoted (Name), "create " & Name);
   end Create;

   procedure Delete_Tree (Name : String) is
   begin
      Run ("rm -rf " & Quoted (Name), "delete " & Name);
   end Delete_Tree;

   function Listing (Name : String) return String is
     (Output_Of
        ("cd " & Quoted (Name) & " && [ -r . ] && for each in . .. .[!.]* ..?* *;"
         & " do if [ -e ""$each"" ]; then printf '%s\000' ""$each""; fi; done",
         "list " & Name));

   function Modified (Name : String) return Long_Long_Integer is
     (Long_Long_Integer'Value (Line_From ("date -r " & Quoted (Name) & " +%s", "tell the age of " & Name)));

end System.Directory_Device;
