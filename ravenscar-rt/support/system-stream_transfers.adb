with Ada.IO_Exceptions;

package body System.Stream_Transfers is

   procedure Write_Bytes (Stream : Stream_Access; Source : Address; Count : Stream_Element_Count) is
      Item : Stream_Element_Array (1 .. Count) with Import, Address => Source;
   begin
      Write (Stream.all, Item);
   end Write_Bytes;

   procedure Read_Bytes (Stream : Stream_Access; Target : Address; Count : Stream_Element_Count) is
      Item : Stream_Element_Array (1 .. Count) with Import, Address => Target;
      Last : Stream_Element_Offset;
   begin
      Read (Stream.all, Item, Last);
      if Last < Count then
         raise Ada.IO_Exceptions.End_Error with "the stream ended within an item";
      end if;
   end Read_Bytes;

end System.Stream_Transfers;
