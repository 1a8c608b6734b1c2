with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with Ada.Unchecked_Deallocation;
with System.Text_Files.Input;
with System.Text_Files.Output;

package body System.Text_Files.Management is
   use type Files.File_Mode;
   use type Files.Handle;

   procedure Free is new Ada.Unchecked_Deallocation (Control, Handle);

   type Default is record
      Is_Set : Boolean := False;
      File   : Handle;
   end record;

   Defaults : array (Family, Role) of Default;

   procedure Check_Open (File : Handle) is
   begin
      if File = null then
         raise Status_Error with "the file is not open";
      end if;
   end Check_Open;

   procedure Check_Input (File : Handle) is
   begin
      Check_Open (File);
      if not File.Is_Input then
         raise Mode_Error with "the file is not open for input";
      end if;
   end Check_Input;

   procedure Check_Output (File : Handle) is
   begin
      Check_Open (File);
      if File.Is_Input then
         raise Mode_Error with "the file is not open for output";
      end if;
   end Check_Output;

   procedure Check_Closed (File : Handle) is
   begin
      if File /= null then
         raise Status_Error with "the file is already open";
      end if;
   end Check_Closed;

   procedure Check_External (File : Handle) is
   begin
      Check_Open (File);
      if File.Bytes = null then
         raise Use_Error with "a standard file cannot be closed or reset";
      end if;
   end Check_External;

   procedure Skip_Byte (File : Files.Handle) is
   begin
      Files.Set_Position (File, Files.Position (File) + 1);
   end Skip_Byte;

   function Text_File (Bytes : Files.Handle; Owner : Family) return Handle is
     (new Control'(Is_Input => Files.Mode (Bytes) = Files.In_File, Is_Encoded => Owner /= Narrow, Bytes => Bytes,
                   Write => Files.Write'Access, Peek => Files.Peek'Access, Skip => Skip_Byte'Access, others => <>));

   procedure Create (File : in out Handle; Owner : Family; Mode : Files.File_Mode; Name, Form : String) is
      Bytes : Files.Handle;
   begin
      Check_Closed (File);
      Files.Create (Bytes, Files.Sequential, Mode, Name, Form);
      File := Text_File (Bytes, Owner);
   end Create;

   procedure Open (File : in out Handle; Owner : Family; Mode : Files.File_Mode; Name, Form : String) is
      Bytes : Files.Handle;
   begin
      Check_Closed (File);
      Files.Open (Bytes, Files.Sequential, Mode, Name, Form);
      File := Text_File (Bytes, Owner);
   end Open;

   --  Ends the last line. A file that is still empty gets one.
   procedure Finish (File : Handle) is
   begin
      Check_External (File);
      if not File.Is_Input
        and then (File.Column > 0 or else (Mode (File) = Files.Out_File and Files.Size (File.Bytes) = 0))
      then
         File.Page_Length := 0;
         Output.New_Line (File);
      end if;
   end Finish;

   function Detach (File : in out Handle) return Files.Handle is
      Bytes : constant Files.Handle := File.Bytes;
   begin
      for Each of Defaults loop
         if Each.File = File then
            Each.File := null;
         end if;
      end loop;
      if File.Release_Stream /= null then
         File.Release_Stream (File.Stream);
      end if;
      Free (File);
      return Bytes;
   end Detach;

   procedure Close (File : in out Handle) is
      Bytes : Files.Handle;
   begin
      Finish (File);
      Bytes := Detach (File);
      Files.Close (Bytes);
   end Close;

   procedure Delete (File : in out Handle) is
      Bytes : Files.Handle;
   begin
      Check_External (File);
      Bytes := Detach (File);
      Files.Delete (Bytes);
   end Delete;

   procedure Reset (File : Handle; Mode : Files.File_Mode) is
   begin
      if Mode /= Management.Mode (File) and then (for some Each of Defaults => Each.File = File) then
         raise Mode_Error with "the mode of a default file cannot change";
      end if;
      Finish (File);
      Files.Reset (File.Bytes, Mode);
      File.Is_Input := Mode = Files.In_File;
      File.Column := 0;
      File.Line := 0;
      File.Page := 0;
      File.Line_Length := 0;
      File.Page_Length := 0;
   end Reset;

   function Mode (File : Handle) return Files.File_Mode is
   begin
      Check_Open (File);
      return
        (if File.Bytes /= null then Files.Mode (File.Bytes) elsif File.Is_Input then Files.In_File else Files.Out_File);
   end Mode;

   function Name (File : Handle) return String is
   begin
      Check_Open (File);
      return (if File.Bytes = null then "console" else Files.Name (File.Bytes));
   end Name;

   function Form (File : Handle) return String is
   begin
      Check_Open (File);
      return (if File.Bytes = null then "" else Files.Form (File.Bytes));
   end Form;

   function Current (Owner : Family; Which : Role) return Handle is
   begin
      if Defaults (Owner, Which).Is_Set then
         return Defaults (Owner, Which).File;
      end if;
      case Which is
         when Input_File =>
            return (if Owner = Narrow then Console_Input'Access else Wide_Console_Input'Access);
         when Output_File =>
            return (if Owner = Narrow then Console_Output'Access else Wide_Console_Output'Access);
         when Error_File =>
            return (if Owner = Narrow then Console_Error'Access else Wide_Console_Error'Access);
      end case;
   end Current;

   procedure Put_Redirected (Item : String; Ends_Line : Boolean) is
   begin
      Output.Put (Current (Narrow, Output_File), Item, Ends_Line);
   end Put_Redirected;

   procedure Set_Current (Owner : Family; Which : Role; File : Handle) is
   begin
      if Which = Input_File then
         Check_Input (File);
      else
         Check_Output (File);
         Redirection := Put_Redirected'Access;
      end if;
      Defaults (Owner, Which) := (True, File);
   end Set_Current;

   procedure Set_Line_Length (File : Handle; To : Natural) is
   begin
      Check_Output (File);
      File.Line_Length := To;
      Redirection := Put_Redirected'Access;
   end Set_Line_Length;

   procedure Set_Page_Length (File : Handle; To : Natural) is
   begin
      Check_Output (File);
      File.Page_Length := To;
      Redirection := Put_Redirected'Access;
   end Set_Page_Length;

   function Line_Length (File : Handle) return Natural is
   begin
      Check_Output (File);
      return File.Line_Length;
   end Line_Length;

   function Page_Length (File : Handle) return Natural is
   begin
      Check_Output (File);
      return File.Page_Length;
   end Page_Length;

   procedure Set_Col (File : Handle; To : Positive) is
   begin
      Check_Open (File);
      if File.Is_Input then
         Input.Set_Col (File, To);
      else
         Output.Set_Col (File, To);
      end if;
   end Set_Col;

   procedure Set_Line (File : Handle; To : Positive) is
   begin
      Check_Open (File);
      if File.Is_Input then
         Input.Set_Line (File, To);
      else
         Output.Set_Line (File, To);
      end if;
   end Set_Line;

   function Number (Before : Tally) return Positive is
   begin
      if Before >= Tally (Positive'Last) then
         raise Layout_Error;
      end if;
      return Natural (Before) + 1;
   end Number;

   function Col (File : Handle) return Positive is
   begin
      Check_Open (File);
      return Number (File.Column);
   end Col;

   function Line (File : Handle) return Positive is
   begin
      Check_Open (File);
      return Number (File.Line);
   end Line;

   function Page (File : Handle) return Positive is
   begin
      Check_Open (File);
      return Number (File.Page);
   end Page;

end System.Text_Files.Management;
