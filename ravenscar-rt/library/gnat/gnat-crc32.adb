package body GNAT.CRC32 is
   use Interfaces;

   --  The remainder of each four bits. It takes a sixteenth of the flash that a table for bytes would.
   Table : constant array (Unsigned_32 range 0 .. 15) of Unsigned_32 :=
     (16#0000_0000#, 16#1DB7_1064#, 16#3B6E_20C8#, 16#26D9_30AC#, 16#76DC_4190#, 16#6B6B_51F4#, 16#4DB2_6158#,
      16#5005_713C#, 16#EDB8_8320#, 16#F00F_9344#, 16#D6D6_A3E8#, 16#CB61_B38C#, 16#9B64_C2B0#, 16#86D3_D2D4#,
      16#A00A_E278#, 16#BDBD_F21C#);

   procedure Add (C : in out CRC32; Byte : Unsigned_32) is
   begin
      C.Remainder := C.Remainder xor Byte;
      for Half in 1 .. 2 loop
         C.Remainder := Shift_Right (C.Remainder, 4) xor Table (C.Remainder and 15);
      end loop;
   end Add;

   procedure Initialize (C : out CRC32) is
   begin
      C.Remainder := Unsigned_32'Last;
   end Initialize;

   procedure Update (C : in out CRC32; Value : Character) is
   begin
      Add (C, Character'Pos (Value));
   end Update;

   procedure Update (C : in out CRC32; Value : String) is
   begin
      for Each of Value loop
         Update (C, Each);
      end loop;
   end Update;

   procedure Update (C : in out CRC32; Value : Ada.Streams.Stream_Element) is
   begin
      Add (C, Unsigned_32 (Value));
   end Update;

   procedure Update (C : in out CRC32; Value : Ada.Streams.Stream_Element_Array) is
   begin
      for Each of Value loop
         Update (C, Each);
      end loop;
   end Update;

   procedure Wide_Update (C : in out CRC32; Value : Wide_Character) is
   begin
      Add (C, Wide_Character'Pos (Value) / 256);
      Add (C, Wide_Character'Pos (Value) mod 256);
   end Wide_Update;

   procedure Wide_Update (C : in out CRC32; Value : Wide_String) is
   begin
      for Each of Value loop
         Wide_Update (C, Each);
      end loop;
   end Wide_Update;

   function Get_Value (C : CRC32) return Interfaces.Unsigned_32 is (not C.Remainder);

end GNAT.CRC32;
