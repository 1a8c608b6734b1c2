with Ada.Unchecked_Conversion;
with Ada.Unchecked_Deallocation;
with System.Text_Files.Input;
with System.Text_Files.Management;
with System.Text_Files.Output;

package body System.Text_Files.Streams is

   function To_Stream is new Ada.Unchecked_Conversion (Address, Text_Stream_Access);
   function To_Address is new Ada.Unchecked_Conversion (Text_Stream_Access, Address);

   overriding procedure Read
     (Stream : in out Text_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset)
   is
      Byte : Integer;
   begin
      Management.Check_Input (Stream.File);
      Last := Item'First - 1;
      while Last < Item'Last loop
         Byte := Input.Get_Byte (Stream.File);
         exit when Byte = Input.None;
         Last := Last + 1;
         Item (Last) := Stream_Element (Byte);
      end loop;
   end Read;

   overriding procedure Write (Stream : in out Text_Stream; Item : Stream_Element_Array) is
      Bytes : String (1 .. Item'Length) with Import, Address => Item'Address;
   begin
      Output.Put_Bytes (Stream.File, Bytes);
   end Write;

   procedure Release (Location : Address) is
      procedure Free is new Ada.Unchecked_Deallocation (Text_Stream, Text_Stream_Access);
      Stream : Text_Stream_Access := To_Stream (Location);
   begin
      Free (Stream);
   end Release;

   function Stream_Of (File : Handle) return Text_Stream_Access is
   begin
      Management.Check_Open (File);
      if File.Release_Stream = null then
         File.Stream := To_Address (new Text_Stream);
         File.Release_Stream := Release'Access;
         To_Stream (File.Stream).File := File;
      end if;
      return To_Stream (File.Stream);
   end Stream_Of;

end System.Text_Files.Streams;
