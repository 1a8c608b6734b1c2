--  RM A.12.1

with Ada.IO_Exceptions;
private with System.Files;

package Ada.Streams.Stream_IO is
   pragma Preelaborate (Stream_IO);

   type Stream_Access is access all Root_Stream_Type'Class;

   type File_Type is limited private;
   pragma Preelaborable_Initialization (File_Type);

   type File_Mode is (In_File, Out_File, Append_File);

   type Count is range 0 .. 2**31 - 1;
   subtype Positive_Count is Count range 1 .. Count'Last;

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "");

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "");

   procedure Close (File : in out File_Type);
   procedure Delete (File : in out File_Type);
   procedure Reset (File : in out File_Type; Mode : File_Mode);
   procedure Reset (File : in out File_Type);

   function Mode (File : File_Type) return File_Mode;
   function Name (File : File_Type) return String;
   function Form (File : File_Type) return String;

   function Is_Open (File : File_Type) return Boolean;
   function End_Of_File (File : File_Type) return Boolean;

   function Stream (File : File_Type) return Stream_Access;

   procedure Read
     (File : File_Type; Item : out Stream_Element_Array; Last : out Stream_Element_Offset; From : Positive_Count);
   procedure Read (File : File_Type; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);

   procedure Write (File : File_Type; Item : Stream_Element_Array; To : Positive_Count);
   procedure Write (File : File_Type; Item : Stream_Element_Array);

   procedure Set_Index (File : File_Type; To : Positive_Count);

   function Index (File : File_Type) return Positive_Count;
   function Size (File : File_Type) return Count;

   procedure Set_Mode (File : in out File_Type; Mode : File_Mode);

   procedure Flush (File : File_Type);

   Status_Error : exception renames IO_Exceptions.Status_Error;
   Mode_Error   : exception renames IO_Exceptions.Mode_Error;
   Name_Error   : exception renames IO_Exceptions.Name_Error;
   Use_Error    : exception renames IO_Exceptions.Use_Error;
   Device_Error : exception renames IO_Exceptions.Device_Error;
   End_Error    : exception renames IO_Exceptions.End_Error;
   Data_Error   : exception renames IO_Exceptions.Data_Error;

private

   type File_Stream is new Root_Stream_Type with record
      Id : System.Files.Handle;
   end record;

   overriding procedure Read
     (Stream : in out File_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
   overriding procedure Write (Stream : in out File_Stream; Item : Stream_Element_Array);

   type File_Stream_Access is access File_Stream;

   type File_Type is limited record
      Id     : System.Files.Handle;
      Stream : File_Stream_Access;
   end record;

end Ada.Streams.Stream_IO;
