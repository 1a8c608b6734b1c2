with System.File_Elements;

package body Ada.Storage_IO is

   package Elements is new System.File_Elements (Element_Type);
   use System.Storage_Elements;

   procedure Read (Buffer : Buffer_Type; Item : out Element_Type) is

      procedure Fetch (Target : System.Address) is
         Bytes : Buffer_Type with Import, Address => Target;
      begin
         Bytes := Buffer;
      end Fetch;

      procedure Load is new Elements.Load (Fetch);
   begin
      Load (Item);
   end Read;

   procedure Write (Buffer : out Buffer_Type; Item : Element_Type) is
      Length : constant Storage_Count := Storage_Count'Min (Storage_Count (Elements.Length (Item)), Buffer_Size);
      Bytes  : Storage_Array (1 .. Length) with Import, Address => Item'Address;
   begin
      Buffer (1 .. Length) := Bytes;
      Buffer (Length + 1 .. Buffer_Size) := (others => 0);
   end Write;

end Ada.Storage_IO;
