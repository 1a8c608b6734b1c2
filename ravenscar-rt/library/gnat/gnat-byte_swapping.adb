with Ada.Unchecked_Conversion;
with Interfaces;
use Interfaces;

package body GNAT.Byte_Swapping is

   function Swap (Value : Unsigned_16) return Unsigned_16
     with Import, Convention => Intrinsic, External_Name => "__builtin_bswap16";
   function Swap (Value : Unsigned_32) return Unsigned_32
     with Import, Convention => Intrinsic, External_Name => "__builtin_bswap32";
   function Swap (Value : Unsigned_64) return Unsigned_64
     with Import, Convention => Intrinsic, External_Name => "__builtin_bswap64";

   function Swapped2 (Input : Item) return Item is
      function To_Bits is new Ada.Unchecked_Conversion (Item, Unsigned_16);
      function To_Item is new Ada.Unchecked_Conversion (Unsigned_16, Item);
   begin
      return To_Item (Swap (To_Bits (Input)));
   end Swapped2;

   function Swapped4 (Input : Item) return Item is
      function To_Bits is new Ada.Unchecked_Conversion (Item, Unsigned_32);
      function To_Item is new Ada.Unchecked_Conversion (Unsigned_32, Item);
   begin
      return To_Item (Swap (To_Bits (Input)));
   end Swapped4;

   function Swapped8 (Input : Item) return Item is
      function To_Bits is new Ada.Unchecked_Conversion (Item, Unsigned_64);
      function To_Item is new Ada.Unchecked_Conversion (Unsigned_64, Item);
   begin
      return To_Item (Swap (To_Bits (Input)));
   end Swapped8;

   procedure Reverse_Bytes (Location : System.Address; Length : Positive) is
      Bytes : String (1 .. Length) with Import, Address => Location;
      Saved : Character;
   begin
      for Index in 1 .. Length / 2 loop
         Saved := Bytes (Index);
         Bytes (Index) := Bytes (Length + 1 - Index);
         Bytes (Length + 1 - Index) := Saved;
      end loop;
   end Reverse_Bytes;

   procedure Swap2 (Location : System.Address) is
   begin
      Reverse_Bytes (Location, 2);
   end Swap2;

   procedure Swap4 (Location : System.Address) is
   begin
      Reverse_Bytes (Location, 4);
   end Swap4;

   procedure Swap8 (Location : System.Address) is
   begin
      Reverse_Bytes (Location, 8);
   end Swap8;

end GNAT.Byte_Swapping;
