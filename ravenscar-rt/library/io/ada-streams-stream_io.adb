with Ada.Unchecked_Deallocation;

package body Ada.Streams.Stream_IO is

   package Files renames System.Files;
   use type Files.Handle;

   procedure Free is new Ada.Unchecked_Deallocation (File_Stream, File_Stream_Access);

   function Common (Mode : File_Mode) return Files.File_Mode is (Files.File_Mode'Val (File_Mode'Pos (Mode)));

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "") is
   begin
      Files.Create (File.Id, Files.Positional, Common (Mode), Name, Form);
      File.Stream := new File_Stream;
      File.Stream.Id := File.Id;
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      Files.Open (File.Id, Files.Positional, Common (Mode), Name, Form);
      File.Stream := new File_Stream;
      File.Stream.Id := File.Id;
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Free (File.Stream);
      Files.Close (File.Id);
   end Close;

   procedure Delete (File : in out File_Type) is
   begin
      Files.Delete (File.Id);
      Free (File.Stream);
   end Delete;

   procedure Reset (File : in out File_Type; Mode : File_Mode) is
   begin
      Files.Reset (File.Id, Common (Mode));
   end Reset;

   procedure Reset (File : in out File_Type) is
   begin
      Files.Reset (File.Id, Files.Mode (File.Id));
   end Reset;

   procedure Flush (File : File_Type) is
   begin
      Files.Flush (File.Id);
   end Flush;

   function Mode (File : File_Type) return File_Mode is (File_Mode'Val (Files.File_Mode'Pos (Files.Mode (File.Id))));
   function Name (File : File_Type) return String is (Files.Name (File.Id));
   function Form (File : File_Type) return String is (Files.Form (File.Id));
   function Is_Open (File : File_Type) return Boolean is (File.Id /= null);

   function End_Of_File (File : File_Type) return Boolean is (Files.End_Of_File (File.Id));
   function Index (File : File_Type) return Positive_Count is (Count (Files.Position (File.Id) + 1));
   function Size (File : File_Type) return Count is (Count (Files.Size (File.Id)));

   procedure Set_Index (File : File_Type; To : Positive_Count) is
   begin
      Files.Set_Position (File.Id, Natural (To - 1));
   end Set_Index;

   procedure Set_Mode (File : in out File_Type; Mode : File_Mode) is
   begin
      Files.Set_Mode (File.Id, Common (Mode));
   end Set_Mode;

   function Stream_Of (File : File_Type) return File_Stream_Access is
   begin
      if not Is_Open (File) then
         raise Status_Error with "the file is not open";
      end if;
      return File.Stream;
   end Stream_Of;

   function Stream (File : File_Type) return Stream_Access is (Stream_Access (Stream_Of (File)));

   procedure Read
     (File : File_Type; Item : out Stream_Element_Array; Last : out Stream_Element_Offset; From : Positive_Count)
   is
   begin
      Files.Check_Readable (File.Id);
      Set_Index (File, From);
      Read (File, Item, Last);
   end Read;

   procedure Read (File : File_Type; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
   begin
      Read (Stream_Of (File).all, Item, Last);
   end Read;

   procedure Write (File : File_Type; Item : Stream_Element_Array; To : Positive_Count) is
   begin
      Files.Check_Writable (File.Id);
      Set_Index (File, To);
      Write (File, Item);
   end Write;

   procedure Write (File : File_Type; Item : Stream_Element_Array) is
   begin
      Write (Stream_Of (File).all, Item);
   end Write;

   overriding procedure Read
     (Stream : in out File_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset)
   is
      Length : Natural;
   begin
      Files.Read (Stream.Id, Item'Address, Item'Length, Length);
      Last := Item'First + (Stream_Element_Offset (Length) - 1);
   end Read;

   overriding procedure Write (Stream : in out File_Stream; Item : Stream_Element_Array) is
   begin
      Files.Write (Stream.Id, Item'Address, Item'Length);
   end Write;

end Ada.Streams.Stream_IO;
