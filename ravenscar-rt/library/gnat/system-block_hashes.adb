package body System.Block_Hashes is
   use Interfaces;

   --  Where byte number Index of a sequence lies in its unit of Size bytes.
   function Shift_For (Index : Natural; Size : Positive := 4) return Natural is
     (8 * (if Byte_Order = Low_Order_First then Index mod Size else Size - 1 - Index mod Size));

   procedure Add (C : in out Context; Byte : Stream_Element) is
      Index : constant Natural := Natural (C.Length mod 64);
   begin
      C.Pending (Index / 4) := C.Pending (Index / 4) or Shift_Left (Unsigned_32 (Byte), Shift_For (Index));
      C.Length := C.Length + 1;
      if Index = 63 then
         Compress (C.State, C.Pending);
         C.Pending := (others => 0);
      end if;
   end Add;

   procedure Update (C : in out Context; Input : String) is
   begin
      for Each of Input loop
         Add (C, Character'Pos (Each));
      end loop;
   end Update;

   procedure Update (C : in out Context; Input : Stream_Element_Array) is
   begin
      for Each of Input loop
         Add (C, Each);
      end loop;
   end Update;

   procedure Wide_Update (C : in out Context; Input : Wide_String) is
   begin
      for Each of Input loop
         Add (C, Stream_Element'Mod (Wide_Character'Pos (Each)));
         Add (C, Stream_Element (Integer'(Wide_Character'Pos (Each)) / 256));
      end loop;
   end Wide_Update;

   function Finish (C : in out Context) return Binary_Message_Digest is
      Bits   : constant Unsigned_64 := 8 * C.Length;
      Result : Binary_Message_Digest;
   begin
      Add (C, 16#80#);
      while C.Length mod 64 /= 56 loop
         Add (C, 0);
      end loop;
      for Index in 0 .. 7 loop
         Add (C, Stream_Element'Mod (Shift_Right (Bits, Shift_For (Index, Size => 8))));
      end loop;
      for Index in 0 .. Result'Length - 1 loop
         Result (Stream_Element_Offset (Index + 1)) :=
           Stream_Element'Mod (Shift_Right (C.State (Index / 4), Shift_For (Index)));
      end loop;
      return Result;
   end Finish;

   procedure Add_Key (C : in out Context; Key : Padded_Key; Pad : Stream_Element) is
   begin
      for Each of Key loop
         Add (C, Each xor Pad);
      end loop;
   end Add_Key;

   function HMAC_Initial_Context (Key : String) return Context is
      C : Context;
   begin
      if Key = "" then
         raise Constraint_Error with "the key is empty";
      elsif Key'Length > Block_Length then
         C.Key (1 .. Hash_Length) := Digest (Key);
      else
         for Index in Key'Range loop
            C.Key (Stream_Element_Offset (Index - Key'First + 1)) := Character'Pos (Key (Index));
         end loop;
      end if;
      C.Is_HMAC := True;
      Add_Key (C, C.Key, Pad => 16#36#);
      return C;
   end HMAC_Initial_Context;

   function Digest (C : Context) return Binary_Message_Digest is
      Inner : Context := C;
      Outer : Context;
   begin
      if not C.Is_HMAC then
         return Finish (Inner);
      end if;
      Add_Key (Outer, C.Key, Pad => 16#5C#);
      Update (Outer, Finish (Inner));
      return Finish (Outer);
   end Digest;

   function Digest (S : String) return Binary_Message_Digest is
      C : Context;
   begin
      Update (C, S);
      return Finish (C);
   end Digest;

   function Digest (A : Stream_Element_Array) return Binary_Message_Digest is
      C : Context;
   begin
      Update (C, A);
      return Finish (C);
   end Digest;

   function Wide_Digest (W : Wide_String) return Binary_Message_Digest is
      C : Context;
   begin
      Wide_Update (C, W);
      return Finish (C);
   end Wide_Digest;

   function Image (Bytes : Binary_Message_Digest) return Message_Digest is
      Figures : constant String (1 .. 16) := "0123456789abcdef";
      Result  : Message_Digest;
   begin
      for Index in Bytes'Range loop
         Result (2 * Positive (Index) - 1) := Figures (Natural (Bytes (Index) / 16) + 1);
         Result (2 * Positive (Index)) := Figures (Natural (Bytes (Index) mod 16) + 1);
      end loop;
      return Result;
   end Image;

   function Digest (C : Context) return Message_Digest is (Image (Digest (C)));
   function Digest (S : String) return Message_Digest is (Image (Digest (S)));
   function Digest (A : Stream_Element_Array) return Message_Digest is (Image (Digest (A)));
   function Wide_Digest (W : Wide_String) return Message_Digest is (Image (Wide_Digest (W)));

   overriding procedure Read
     (Stream : in out Hash_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
   begin
      raise Program_Error with "a hash stream cannot be read";
   end Read;

   overriding procedure Write (Stream : in out Hash_Stream; Item : Stream_Element_Array) is
   begin
      Update (Stream.C.all, Item);
   end Write;

end System.Block_Hashes;
