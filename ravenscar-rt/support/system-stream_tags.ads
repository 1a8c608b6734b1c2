--  The tag that S'Class'Output writes before an object, and S'Class'Input reads (RM 13.13.2(31)).

with Ada.Tags;
with System.Stream_Transfers; use System.Stream_Transfers;

package System.Stream_Tags is
   pragma Preelaborate;

   procedure Write_Tag (Stream : Stream_Access; Tag, Ancestor : Ada.Tags.Tag)
     with Export, External_Name => "__ada_stream_write_tag";

   function Read_Tag (Stream : Stream_Access; Ancestor : Ada.Tags.Tag) return Ada.Tags.Tag
     with Export, External_Name => "__ada_stream_read_tag";

end System.Stream_Tags;
