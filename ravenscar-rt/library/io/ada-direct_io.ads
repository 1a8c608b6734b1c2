--  RM A.8.4. Each element takes as many bytes as the largest value of its subtype.

with Ada.IO_Exceptions;
private with System.Files;

generic
   type Element_Type is private;
package Ada.Direct_IO is

   type File_Type is limited private;

   type File_Mode is (In_File, Inout_File, Out_File);
   type Count is range 0 .. 2**31 - 1;
   subtype Positive_Count is Count range 1 .. Count'Last;

   procedure Create (File : in out File_Type; Mode : File_Mode := Inout_File; Name : String := ""; Form : String := "");

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "");

   procedure Close (File : in out File_Type);
   procedure Delete (File : in out File_Type);
   procedure Reset (File : in out File_Type; Mode : File_Mode);
   procedure Reset (File : in out File_Type);

   function Mode (File : File_Type) return File_Mode;
   function Name (File : File_Type) return String;
   function Form (File : File_Type) return String;

   function Is_Open (File : File_Type) return Boolean;

   procedure Flush (File : File_Type);

   procedure Read (File : File_Type; Item : out Element_Type; From : Positive_Count);
   procedure Read (File : File_Type; Item : out Element_Type);

   procedure Write (File : File_Type; Item : Element_Type; To : Positive_Count);
   procedure Write (File : File_Type; Item : Element_Type);

   procedure Set_Index (File : File_Type; To : Positive_Count);

   function Index (File : File_Type) return Positive_Count;
   function Size (File : File_Type) return Count;

   function End_Of_File (File : File_Type) return Boolean;

   Status_Error : exception renames IO_Exceptions.Status_Error;
   Mode_Error   : exception renames IO_Exceptions.Mode_Error;
   Name_Error   : exception renames IO_Exceptions.Name_Error;
   Use_Error    : exception renames IO_Exceptions.Use_Error;
   Device_Error : exception renames IO_Exceptions.Device_Error;
   End_Error    : exception renames IO_Exceptions.End_Error;
   Data_Error   : exception renames IO_Exceptions.Data_Error;

private

   --  The index is shared, since it changes through parameters of mode in.
   type Index_Access is access Positive_Count;

   type File_Type is limited record
      Id    : System.Files.Handle;
      Index : Index_Access;
   end record;

end Ada.Direct_IO;
