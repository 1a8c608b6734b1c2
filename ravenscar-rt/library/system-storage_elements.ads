--  RM 13.7.1

package System.Storage_Elements is
   pragma Pure;

   type Storage_Offset is range -2**31 .. 2**31 - 1;
   subtype Storage_Count is Storage_Offset range 0 .. Storage_Offset'Last;

   type Storage_Element is mod 2**Storage_Unit;
   for Storage_Element'Size use Storage_Unit;

   type Storage_Array is array (Storage_Offset range <>) of aliased Storage_Element;
   for Storage_Array'Component_Size use Storage_Unit;

   function "+" (Left : Address; Right : Storage_Offset) return Address with Inline_Always;
   function "+" (Left : Storage_Offset; Right : Address) return Address with Inline_Always;
   function "-" (Left : Address; Right : Storage_Offset) return Address with Inline_Always;
   function "-" (Left, Right : Address) return Storage_Offset with Inline_Always;
   function "mod" (Left : Address; Right : Storage_Offset) return Storage_Offset with Inline;

   type Integer_Address is mod Memory_Size;

   function To_Address (Value : Integer_Address) return Address with Inline_Always;
   function To_Integer (Value : Address) return Integer_Address with Inline_Always;

private

   function To_Address (Value : Integer_Address) return Address is (Address (Value));
   function To_Integer (Value : Address) return Integer_Address is (Integer_Address (Value));

   function "+" (Left : Address; Right : Storage_Offset) return Address is
     (Address (Integer_Address (Left) + Integer_Address'Mod (Right)));

   function "+" (Left : Storage_Offset; Right : Address) return Address is
     (Address (Integer_Address (Right) + Integer_Address'Mod (Left)));

   function "-" (Left : Address; Right : Storage_Offset) return Address is
     (Address (Integer_Address (Left) - Integer_Address'Mod (Right)));

   function "-" (Left, Right : Address) return Storage_Offset is
     (Storage_Offset (Long_Long_Integer (Integer_Address (Left) - Integer_Address (Right) + 2**31) - 2**31));

   function "mod" (Left : Address; Right : Storage_Offset) return Storage_Offset is
     (if Right > 0 then Storage_Offset (Integer_Address (Left) mod Integer_Address (Right))
      else Storage_Offset (Long_Long_Integer (Left) mod Long_Long_Integer (Right)));

end System.Storage_Elements;
