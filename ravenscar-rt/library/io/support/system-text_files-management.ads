--  The management of text files, the default files, and positions (RM A.10.2, A.10.3, A.10.5).

package System.Text_Files.Management is
   pragma Preelaborate;

   procedure Create (File : in out Handle; Owner : Family; Mode : Files.File_Mode; Name, Form : String);
   procedure Open (File : in out Handle; Owner : Family; Mode : Files.File_Mode; Name, Form : String);
   procedure Close (File : in out Handle);
   procedure Delete (File : in out Handle);
   procedure Reset (File : Handle; Mode : Files.File_Mode);

   function Mode (File : Handle) return Files.File_Mode;
   function Name (File : Handle) return String;
   function Form (File : Handle) return String;

   procedure Check_Open (File : Handle);
   procedure Check_Input (File : Handle);
   procedure Check_Output (File : Handle);

   --  Null if the file that was the default has been closed.
   function Current (Owner : Family; Which : Role) return Handle;
   procedure Set_Current (Owner : Family; Which : Role; File : Handle);

   procedure Set_Line_Length (File : Handle; To : Natural);
   procedure Set_Page_Length (File : Handle; To : Natural);
   function Line_Length (File : Handle) return Natural;
   function Page_Length (File : Handle) return Natural;

   procedure Set_Col (File : Handle; To : Positive);
   procedure Set_Line (File : Handle; To : Positive);
   function Col (File : Handle) return Positive;
   function Line (File : Handle) return Positive;
   function Page (File : Handle) return Positive;

end System.Text_Files.Management;
