--  Decodes big-endian headers laid out by representation clauses, and routes by longest prefix.
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Conversion;
with Interfaces;  use Interfaces;
with System;

procedure Packet_Router is
   type Bytes is array (Natural range <>) of Unsigned_8;
   type Nibble is mod 2**4;
   type Fragment is mod 2**13;
   type Protocol is (ICMP, TCP, UDP) with Size => 8;
   for Protocol use (ICMP => 1, TCP => 6, UDP => 17);

   type Header is record
      Version, Words : Nibble;
      Hops           : Unsigned_8;
      Last, Whole    : Boolean;
      Offset         : Fragment;
      Kind           : Protocol;
      Target         : Unsigned_32;
   end record
     with Size => 72, Bit_Order => System.High_Order_First, Scalar_Storage_Order => System.High_Order_First;
   for Header use record
      Version at 0 range 0 .. 3;
      Words   at 0 range 4 .. 7;
      Hops    at 1 range 0 .. 7;
      Whole   at 2 range 1 .. 1;
      Last    at 2 range 2 .. 2;
      Offset  at 2 range 3 .. 15;
      Kind    at 4 range 0 .. 7;
      Target  at 5 range 0 .. 31;
   end record;

   subtype Wire is Bytes (0 .. 8);
   function Decode is new Ada.Unchecked_Conversion (Wire, Header);
   function Encode is new Ada.Unchecked_Conversion (Header, Wire);

   type Route is record
      Network : Unsigned_32;
      Length  : Natural range 0 .. 32;
      Port    : Character;
   end record;
   Table : constant array (1 .. 3) of Route := ((0, 0, 'd'), (16#0A00_0000#, 8, 'a'), (16#0A01_0000#, 16, 'b'));

   function Port_For (Target : Unsigned_32) return Character is
      Best : Route := Table (1);
   begin
      for Each of Table loop
         if (Target and Shift_Left (Unsigned_32'Last, 32 - Each.Length)) = Each.Network then
            Best := (if Each.Length > Best.Length then Each else Best);
         end if;
      end loop;
      return Best.Port;
   end Port_For;

   procedure Forward (Frame : Bytes) is
      Hex  : constant String := "0123456789abcdef";
      Item : Header := Decode (Frame (Frame'First + 1 .. Frame'First + 9));
   begin
      if not Item.Kind'Valid or else Item.Hops = 0 then
         Put_Line ("dropped");
         return;
      end if;
      Item.Hops := Item.Hops - 1;
      Item.Offset := Item.Offset + 300;
      Put (Protocol'Image (Item.Kind) & ' ' & Port_For (Item.Target) & ' ' & Boolean'Image (Item.Whole) & ' ');
      for Byte of Encode (Item) loop
         Put (Hex (Natural (Byte / 16) + 1) & Hex (Natural (Byte mod 16) + 1));
      end loop;
      New_Line;
   end Forward;
begin
   Forward ((16#7E#, 16#45#, 64, 16#41#, 16#F0#, 6, 10, 1, 2, 3));
   Forward ((16#7E#, 16#45#, 1, 16#3F#, 16#FF#, 17, 10, 9, 0, 1));
   Forward ((16#7E#, 16#46#, 9, 0, 0, 1, 192, 168, 0, 1));
   Forward ((16#7E#, 16#45#, 9, 0, 0, 2, 10, 0, 0, 1));
end Packet_Router;
