with Ada.Exceptions; use Ada.Exceptions;
with Ada.Streams;    use Ada.Streams;

procedure Streamed_Occurrence is
   type Buffer is new Root_Stream_Type with record
      Data        : Stream_Element_Array (1 .. 300);
      Taken, Used : Stream_Element_Offset := 0;
   end record;

   overriding procedure Read (From : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
   overriding procedure Write (Into : in out Buffer; Item : Stream_Element_Array);

   procedure Read (From : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
   begin
      Item := From.Data (From.Taken + 1 .. From.Taken + Item'Length);
      From.Taken := From.Taken + Item'Length;
      Last := Item'Last;
   end Read;

   procedure Write (Into : in out Buffer; Item : Stream_Element_Array) is
   begin
      Into.Data (Into.Used + 1 .. Into.Used + Item'Length) := Item;
      Into.Used := Into.Used + Item'Length;
   end Write;

   Jammed : exception;
   Store  : aliased Buffer;
   Copy   : Exception_Occurrence;
begin
   begin
      raise Jammed with "tray 2";
   exception
      when Raised : others => Exception_Occurrence'Write (Store'Access, Raised);
   end;
   Exception_Occurrence'Read (Store'Access, Copy);
   pragma Assert (Exception_Identity (Copy) = Jammed'Identity and Exception_Message (Copy) = "tray 2");
end Streamed_Occurrence;
