with System.File_Elements;

package body Ada.Sequential_IO is

   package Files renames System.Files;
   package Elements is new System.File_Elements (Element_Type);
   use type Files.Handle;

   function Common (Mode : File_Mode) return Files.File_Mode is (Files.File_Mode'Val (File_Mode'Pos (Mode)));

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "") is
   begin
      Files.Create (File.Id, Files.Sequential, Common (Mode), Name, Form);
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      Files.Open (File.Id, Files.Sequential, Common (Mode), Name, Form);
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Files.Close (File.Id);
   end Close;

   procedure Delete (File : in out File_Type) is
   begin
      Files.Delete (File.Id);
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

   procedure Read (File : File_Type; Item : out Element_Type) is

      procedure Fetch (Buffer : System.Address) is
      begin
         Files.Read_Element (File.Id, Buffer, Elements.Room);
      end Fetch;

      procedure Load is new Elements.Load (Fetch);

      Length : aliased Integer;
      Count  : Natural;
   begin
      if Element_Type'Definite then
         Load (Item);
         return;
      end if;
      Files.Read_Element (File.Id, Length'Address, 4);
      if Length /= Elements.Length (Item) then
         if Length in 0 .. Files.Size (File.Id) - Files.Position (File.Id) then
            Files.Set_Position (File.Id, Files.Position (File.Id) + Length);
         end if;
         raise Data_Error with "the element in the file has another size";
      end if;
      Files.Read (File.Id, Item'Address, Length, Count);
      if Count < Length then
         raise Data_Error with "the file ends within an element";
      end if;
   end Read;

   procedure Write (File : File_Type; Item : Element_Type) is
      Length : aliased constant Integer := Elements.Length (Item);
   begin
      if Element_Type'Definite then
         Files.Write_Element (File.Id, Item'Address, Length, Elements.Room);
      else
         Files.Write (File.Id, Length'Address, 4);
         Files.Write (File.Id, Item'Address, Length);
      end if;
   end Write;

end Ada.Sequential_IO;
