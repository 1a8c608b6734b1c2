--  The stream of a text file (RM A.12.2).

with Ada.Streams;
use Ada.Streams;

package System.Text_Files.Streams is
   pragma Preelaborate;

   type Text_Stream is new Root_Stream_Type with record
      File : Handle;
   end record;

   overriding procedure Read
     (Stream : in out Text_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
   overriding procedure Write (Stream : in out Text_Stream; Item : Stream_Element_Array);

   type Text_Stream_Access is access Text_Stream;

   --  It lives until the file is closed.
   function Stream_Of (File : Handle) return Text_Stream_Access;

end System.Text_Files.Streams;
