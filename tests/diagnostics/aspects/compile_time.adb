procedure Compile_Time (Count : Integer) is
   type Header is record
      Kind   : Character;
      Length : Integer;
   end record;
   for Header use record
      Kind   at 0 range 0 .. 7;
      Length at 0 range 32 .. 63;
   end record;
   type Pair is array (1 .. 2) of Header;
   Sample : Header := ('a', Count);
   Bytes  : constant Natural := Pair'Size / 8;

   pragma Compile_Time_Error (Header'Size /= 64, "a header has eight bytes");
   pragma Compile_Time_Error (Header'Size > 32, "a header must fit in a word");  --  ERROR: E02512
   pragma Compile_Time_Error (Sample.Length'Position /= 4 or Sample.Length'Last_Bit /= 31, "misplaced");
   pragma Compile_Time_Warning (Bytes in 16 | 32 and Pair'Component_Size = Sample'Size, "padded");  --  WARNING: W02512
   pragma Compile_Time_Error (Count > 0, "never decided");  --  WARNING: W02515

   generic
      type Element is private;
   procedure Send (Item : Element);

   procedure Send (Item : Element) is
      pragma Unreferenced (Item);
   begin
      pragma Compile_Time_Error (Element'Size > 32, "too large to send");
   end Send;

   generic
      type Element is private;
   package Channels is
      procedure Put is new Send (Element);
   end Channels;

   package Letters is new Channels (Character);
   package Headers is new Channels (Header);  --  ERROR: E02512

   generic
      Bits : Positive;
   package Words is
      pragma Compile_Time_Error (Bits > 32, "a word has at most 32 bits");
      Last : constant Natural := Bits - 1;
   end Words;
   package W1 is new Words (16);
   package W2 is new Words (64);  --  ERROR: E02512
begin
   Sample.Length := W1.Last + W2.Last;
   Letters.Put (Sample.Kind);
   Headers.Put (Sample);
end Compile_Time;
