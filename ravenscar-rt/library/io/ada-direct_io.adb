with Ada.Unchecked_Deallocation;
with System.File_Elements;

package body Ada.Direct_IO is

   package Files renames System.Files;
   package Elements is new System.File_Elements (Element_Type);
   use type Files.Handle;

   procedure Free is new Ada.Unchecked_Deallocation (Positive_Count, Index_Access);

   function Common (Mode : File_Mode) return Files.File_Mode is
     (case Mode is when In_File => Files.In_File, when Inout_File => Files.Inout_File, when Out_File => Files.Out_File);

   procedure Create (File : in out File_Type; Mode : File_Mode := Inout_File; Name : String := ""; Form : String := "")
   is
   begin
      Files.Create (File.Id, Files.Positional, Common (Mode), Name, Form);
      File.Index := new Positive_Count'(1);
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      Files.Open (File.Id, Files.Positional, Common (Mode), Name, Form);
      File.Index := new Positive_Count'(1);
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Free (File.Index);
      Files.Close (File.Id);
   end Close;

   procedure Delete (File : in out File_Type) is
   begin
      Files.Delete (File.Id);
      Free (File.Index);
   end Delete;

   procedure Reset (File : in out File_Type; Mode : File_Mode) is
   begin
      Files.Reset (File.Id, Common (Mode));
      Set_Index (File, 1);
   end Reset;

   procedure Reset (File : in out File_Type) is
   begin
      Reset (File, Mode (File));
   end Reset;

   procedure Flush (File : File_Type) is
   begin
      Files.Flush (File.Id);
   end Flush;

   function Mode (File : File_Type) return File_Mode is
     (case Files.Mode (File.Id) is
      when Files.In_File => In_File,
      when Files.Inout_File => Inout_File,
      when others => Out_File);
   function Name (File : File_Type) return String is (Files.Name (File.Id));
   function Form (File : File_Type) return String is (Files.Form (File.Id));
   function Is_Open (File : File_Type) return Boolean is (File.Id /= null);

   procedure Check_Open (File : File_Type) is
   begin
      if not Is_Open (File) then
         raise Status_Error with "the file is not open";
      end if;
   end Check_Open;

   procedure Set_Index (File : File_Type; To : Positive_Count) is
   begin
      Check_Open (File);
      File.Index.all := To;
   end Set_Index;

   function Index (File : File_Type) return Positive_Count is
   begin
      Check_Open (File);
      return File.Index.all;
   end Index;

   function Size (File : File_Type) return Count is (Count (Files.Size (File.Id) / Elements.Room));

   function End_Of_File (File : File_Type) return Boolean is
   begin
      Files.Check_Readable (File.Id);
      return Index (File) > Size (File);
   end End_Of_File;

   procedure Read (File : File_Type; Item : out Element_Type; From : Positive_Count) is

      procedure Fetch (Buffer : System.Address) is
      begin
         Files.Set_Position (File.Id, Natural (From - 1) * Elements.Room);
         Files.Read_Element (File.Id, Buffer, Elements.Room);
         Set_Index (File, From + 1);
      end Fetch;

      procedure Load is new Elements.Load (Fetch);
   begin
      Files.Check_Readable (File.Id);
      Set_Index (File, From);
      if From > Size (File) then
         raise End_Error;
      end if;
      Load (Item);
   end Read;

   procedure Read (File : File_Type; Item : out Element_Type) is
   begin
      Read (File, Item, Index (File));
   end Read;

   procedure Write (File : File_Type; Item : Element_Type; To : Positive_Count) is
   begin
      Files.Check_Writable (File.Id);
      if To >= Count (Natural'Last / Elements.Room) then
         raise Use_Error with "the file would be too large";
      end if;
      Files.Set_Position (File.Id, Natural (To - 1) * Elements.Room);
      Files.Write_Element (File.Id, Item'Address, Elements.Length (Item), Elements.Room);
      Set_Index (File, To + 1);
   end Write;

   procedure Write (File : File_Type; Item : Element_Type) is
   begin
      Write (File, Item, Index (File));
   end Write;

end Ada.Direct_IO;
