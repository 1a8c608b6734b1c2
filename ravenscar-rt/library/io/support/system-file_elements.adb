with Ada.Unchecked_Conversion;

package body System.File_Elements is

   function Room return Positive is (Integer'Max (1, (Element_Type'Object_Size + 7) / 8));

   procedure Load (Item : out Element_Type) is
      type Element_Access is access constant Element_Type with Storage_Size => 0;
      function To_Element is new Ada.Unchecked_Conversion (Address, Element_Access);

      type Aligned_Bytes is array (Positive range <>) of Long_Long_Integer;
      Buffer : Aligned_Bytes (1 .. (Room + 7) / 8) with Volatile;
   begin
      Fetch (Buffer'Address);
      Item := To_Element (Buffer'Address).all;
   end Load;

end System.File_Elements;
