--  Values as the bytes that represent them, for Sequential_IO, Direct_IO and Storage_IO.

generic
   type Element_Type (<>) is private;
package System.File_Elements is
   pragma Preelaborate;

   --  The bytes that any value of a definite subtype fits in.
   function Room return Positive;

   function Length (Item : Element_Type) return Natural is ((Item'Size + 7) / 8);

   --  For a definite subtype: calls Fetch to fill a buffer of Room bytes, and assigns what that then holds.
   generic
      with procedure Fetch (Buffer : Address);
   procedure Load (Item : out Element_Type);

end System.File_Elements;
