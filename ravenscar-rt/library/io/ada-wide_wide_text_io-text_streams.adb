with System.Text_Files.Streams;

package body Ada.Wide_Wide_Text_IO.Text_Streams is

   function Stream (File : File_Type) return Stream_Access is
     (Stream_Access (System.Text_Files.Streams.Stream_Of (Handle_Of (File))));

end Ada.Wide_Wide_Text_IO.Text_Streams;
