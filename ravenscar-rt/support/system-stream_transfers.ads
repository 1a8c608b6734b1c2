--  What the default stream attributes call (RM 13.13.2).

with Ada.Streams; use Ada.Streams;

package System.Stream_Transfers is
   pragma Preelaborate;

   type Stream_Access is access all Root_Stream_Type'Class with Storage_Size => 0;

   procedure Write_Bytes (Stream : Stream_Access; Source : Address; Count : Stream_Element_Count)
     with Export, External_Name => "__ada_stream_write";

   --  Raises End_Error if the stream has fewer.
   procedure Read_Bytes (Stream : Stream_Access; Target : Address; Count : Stream_Element_Count)
     with Export, External_Name => "__ada_stream_read";

end System.Stream_Transfers;
