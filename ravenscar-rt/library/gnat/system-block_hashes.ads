--  A hash over blocks of sixteen 32-bit words, padded as in MD5 and SHA, and its HMAC (RFC 2104).

with Ada.Streams;        use Ada.Streams;
with Interfaces;
with System.Hash_Rounds; use System.Hash_Rounds;

generic
   Start       : Words;
   State_Words : Positive;
   Byte_Order  : Bit_Order;
   with procedure Compress (State : in out Words; Input : Block);
package System.Block_Hashes is
   Hash_Length  : constant Stream_Element_Offset := 4 * Stream_Element_Offset (State_Words);
   Block_Length : constant Stream_Element_Offset := 64;

   subtype Binary_Message_Digest is Stream_Element_Array (1 .. Hash_Length);

   --  In hexadecimal, in lower case.
   subtype Message_Digest is String (1 .. 8 * State_Words);

   type Context is private;

   Initial_Context : constant Context;

   --  Raises Constraint_Error if Key is empty.
   function HMAC_Initial_Context (Key : String) return Context;

   procedure Update (C : in out Context; Input : String);
   procedure Update (C : in out Context; Input : Stream_Element_Array);

   --  The less significant byte of each character comes first.
   procedure Wide_Update (C : in out Context; Input : Wide_String);

   function Digest (C : Context) return Binary_Message_Digest;
   function Digest (S : String) return Binary_Message_Digest;
   function Digest (A : Stream_Element_Array) return Binary_Message_Digest;
   function Wide_Digest (W : Wide_String) return Binary_Message_Digest;

   function Digest (C : Context) return Message_Digest;
   function Digest (S : String) return Message_Digest;
   function Digest (A : Stream_Element_Array) return Message_Digest;
   function Wide_Digest (W : Wide_String) return Message_Digest;

   --  What is written to the stream updates C. Reading raises Program_Error.
   type Hash_Stream (C : access Context) is new Root_Stream_Type with private;

private

   subtype Padded_Key is Stream_Element_Array (1 .. 64);

   type Context is record
      State   : Words (0 .. State_Words - 1) := Start;
      Pending : Block := (others => 0);
      Length  : Interfaces.Unsigned_64 := 0;  --  In bytes
      Is_HMAC : Boolean := False;
      Key     : Padded_Key := (others => 0);
   end record;

   Initial_Context : constant Context := (others => <>);

   type Hash_Stream (C : access Context) is new Root_Stream_Type with null record;

   overriding procedure Read
     (Stream : in out Hash_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);

   overriding procedure Write (Stream : in out Hash_Stream; Item : Stream_Element_Array);

end System.Block_Hashes;
