--  Default stream attributes into a buffer, and allocation from a pool that counts.

with Ada.Streams; use Ada.Streams;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
with System.Storage_Elements; use System.Storage_Elements;
with System.Storage_Pools;

procedure Streams_And_Pools is
   package Support is
      type Buffer is new Root_Stream_Type with record
         Data       : Stream_Element_Array (1 .. 500);
         Head, Tail : Stream_Element_Offset := 0;
      end record;
      overriding procedure Read (S : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
      overriding procedure Write (S : in out Buffer; Item : Stream_Element_Array);

      type Arena is new System.Storage_Pools.Root_Storage_Pool with record
         Space      : Storage_Array (1 .. 500);
         Used, Live : Storage_Count := 0;
      end record;
      overriding procedure Allocate (P : in out Arena; At_Address : out System.Address; Size, Align : Storage_Count);
      overriding procedure Deallocate (P : in out Arena; At_Address : System.Address; Size, Align : Storage_Count);
      overriding function Storage_Size (P : Arena) return Storage_Count is (P.Space'Length);

      type Message is tagged record
         Id : Short_Integer;
      end record;
      type Note (Length : Natural) is new Message with record
         Text : String (1 .. Length);
      end record;
   end Support;

   package body Support is
      overriding procedure Read
        (S : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
      begin
         Last := Item'First + Stream_Element_Offset'Min (Item'Length, S.Tail - S.Head) - 1;
         Item (Item'First .. Last) := S.Data (S.Head + 1 .. S.Head + Last - Item'First + 1);
         S.Head := S.Head + Last - Item'First + 1;
      end Read;

      overriding procedure Write (S : in out Buffer; Item : Stream_Element_Array) is
      begin
         S.Data (S.Tail + 1 .. S.Tail + Item'Length) := Item;
         S.Tail := S.Tail + Item'Length;
      end Write;

      overriding procedure Allocate (P : in out Arena; At_Address : out System.Address; Size, Align : Storage_Count) is
      begin
         P.Used := P.Used + (Align - P.Space (P.Used + 1)'Address mod Align) mod Align;
         At_Address := P.Space (P.Used + 1)'Address;
         P.Used := P.Used + Size;
         P.Live := P.Live + Size;
      end Allocate;

      overriding procedure Deallocate (P : in out Arena; At_Address : System.Address; Size, Align : Storage_Count) is
      begin
         P.Live := P.Live - Size;
      end Deallocate;
   end Support;
   use Support;

   type Reading (Valid : Boolean := False) is record
      case Valid is
         when True => Value : Float;
         when False => null;
      end case;
   end record;

   Pool : Arena;
   type Text is access String with Storage_Pool => Pool;
   procedure Free is new Ada.Unchecked_Deallocation (String, Text);

   S : aliased Buffer;
   R : Reading;
   T : Text;
begin
   Reading'Write (S'Access, (True, 1.5));
   String'Output (S'Access, "abcdef" & "g");
   Put_Line (Stream_Element_Offset'Image (S.Tail));
   Message'Class'Output (S'Access, Message'Class (Note'(Length => 2, Id => -7, Text => "hi")));
   Reading'Read (S'Access, R);
   T := new String'(String'Input (S'Access));
   Put_Line (Float'Image (R.Value) & ' ' & T.all & ' ' & Boolean'Image (Pool.Live >= 7));
   Free (T);
   Put_Line (Storage_Count'Image (Pool.Live) & Storage_Count'Image (Text'Storage_Size));
   declare
      M : constant Message'Class := Message'Class'Input (S'Access);
   begin
      Put_Line (Short_Integer'Image (M.Id) & ' ' & Note (M).Text);
   end;
   Reading'Read (S'Access, R);
exception
   when End_Error =>
      Put_Line ("end of stream");
end Streams_And_Pools;
