--  Reversing the order of 2, 4 or 8 bytes.

with System;

package GNAT.Byte_Swapping is
   pragma Pure;

   generic
      type Item is private;
   function Swapped2 (Input : Item) return Item;

   generic
      type Item is private;
   function Swapped4 (Input : Item) return Item;

   generic
      type Item is private;
   function Swapped8 (Input : Item) return Item;

   --  In place, at any alignment.
   procedure Swap2 (Location : System.Address);
   procedure Swap4 (Location : System.Address);
   procedure Swap8 (Location : System.Address);

end GNAT.Byte_Swapping;
