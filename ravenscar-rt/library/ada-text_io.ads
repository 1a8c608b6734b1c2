--  Text output on the console (RM A.10). No other file can be opened.

with Ada.IO_Exceptions;

package Ada.Text_IO is

   type File_Type is limited private;
   type File_Mode is (In_File, Out_File, Append_File);

   type Count is range 0 .. 2**31 - 1;
   subtype Positive_Count is Count range 1 .. Count'Last;

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "");
   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "");
   procedure Close (File : in out File_Type);

   function Standard_Output return File_Type;
   function Standard_Error return File_Type;
   function Current_Output return File_Type;

   procedure New_Line (File : File_Type; Spacing : Positive_Count := 1);
   procedure New_Line (Spacing : Positive_Count := 1);

   procedure Set_Col (File : File_Type; To : Positive_Count);
   procedure Set_Col (To : Positive_Count);

   procedure Put (File : File_Type; Item : Character);
   procedure Put (Item : Character);
   procedure Put (File : File_Type; Item : String);
   procedure Put (Item : String);
   procedure Put_Line (File : File_Type; Item : String);
   procedure Put_Line (Item : String);

   Status_Error : exception renames IO_Exceptions.Status_Error;
   Mode_Error   : exception renames IO_Exceptions.Mode_Error;
   Name_Error   : exception renames IO_Exceptions.Name_Error;
   Use_Error    : exception renames IO_Exceptions.Use_Error;
   Device_Error : exception renames IO_Exceptions.Device_Error;
   End_Error    : exception renames IO_Exceptions.End_Error;
   Data_Error   : exception renames IO_Exceptions.Data_Error;
   Layout_Error : exception renames IO_Exceptions.Layout_Error;

private

   type File_State is (Closed, Console);
   type File_Type is record
      State : File_State := Closed;
   end record;

end Ada.Text_IO;
