--  The CRC-32 of ISO 3309, as in Ethernet and ZIP.

with Ada.Streams;
with Interfaces;

package GNAT.CRC32 is
   pragma Pure;

   type CRC32 is private;

   procedure Initialize (C : out CRC32);

   procedure Update (C : in out CRC32; Value : Character);
   procedure Update (C : in out CRC32; Value : String);
   procedure Update (C : in out CRC32; Value : Ada.Streams.Stream_Element);
   procedure Update (C : in out CRC32; Value : Ada.Streams.Stream_Element_Array);

   --  The more significant byte of each character comes first.
   procedure Wide_Update (C : in out CRC32; Value : Wide_Character);
   procedure Wide_Update (C : in out CRC32; Value : Wide_String);

   function Get_Value (C : CRC32) return Interfaces.Unsigned_32;

private

   type CRC32 is record
      Remainder : Interfaces.Unsigned_32;
   end record;

end GNAT.CRC32;
