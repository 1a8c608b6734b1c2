with Ada.Unchecked_Conversion;

package body System.Address_To_Access_Conversions is

   function To_Pointer (Value : Address) return Object_Pointer is
      function Convert is new Ada.Unchecked_Conversion (Address, Object_Pointer);
   begin
      return Convert (Value);
   end To_Pointer;

   function To_Address (Value : Object_Pointer) return Address is
   begin
      return (if Value = null then Null_Address else Value.all'Address);
   end To_Address;

end System.Address_To_Access_Conversions;
