--  Writes settings and class-wide commands to a stream in memory, and reads them back.
with Ada.Streams; use Ada.Streams;
with Ada.Text_IO; use Ada.Text_IO;

procedure Saved_Settings is
   package Memories is
      type Memory (Size : Stream_Element_Count) is new Root_Stream_Type with record
         Data        : Stream_Element_Array (1 .. Size);
         Taken, Used : Stream_Element_Count := 0;
      end record;
      overriding procedure Read
        (From : in out Memory; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
      overriding procedure Write (To : in out Memory; Item : Stream_Element_Array);

      type Percent is range 0 .. 100;
      procedure Write_Percent (To : not null access Root_Stream_Type'Class; Item : Percent);
      procedure Read_Percent (From : not null access Root_Stream_Type'Class; Item : out Percent);
      for Percent'Write use Write_Percent;
      for Percent'Read use Read_Percent;
   end Memories;

   package body Memories is
      overriding procedure Read
        (From : in out Memory; Item : out Stream_Element_Array; Last : out Stream_Element_Offset)
      is
         Count : constant Stream_Element_Count := Stream_Element_Count'Min (Item'Length, From.Used - From.Taken);
      begin
         Last := Item'First + Count - 1;
         Item (Item'First .. Last) := From.Data (From.Taken + 1 .. From.Taken + Count);
         From.Taken := From.Taken + Count;
      end Read;

      overriding procedure Write (To : in out Memory; Item : Stream_Element_Array) is
      begin
         To.Data (To.Used + 1 .. To.Used + Item'Length) := Item;
         To.Used := To.Used + Item'Length;
      end Write;

      procedure Write_Percent (To : not null access Root_Stream_Type'Class; Item : Percent) is
      begin
         String'Output (To, Percent'Image (Item));
      end Write_Percent;

      procedure Read_Percent (From : not null access Root_Stream_Type'Class; Item : out Percent) is
      begin
         Item := Percent'Value (String'Input (From));
      end Read_Percent;
   end Memories;
   use Memories;

   type Levels is array (Character range <>) of Percent;
   type Profile (Last : Character; Timed : Boolean) is record
      Channels : Levels ('a' .. Last);
      case Timed is
         when True  => After : Duration;
         when False => null;
      end case;
   end record;

   Store : aliased Memory (200);
   Night : constant Profile := ('c', True, (5, 10, 100), 2.5);
begin
   Profile'Output (Store'Access, Night);
   Profile'Output (Store'Access, (Last => 'a', Timed => False, Channels => (others => 42)));
   Put_Line ("bytes" & Stream_Element_Count'Image (Store.Used));
   loop
      declare
         Item : constant Profile := Profile'Input (Store'Access);
      begin
         for Name in Item.Channels'Range loop
            Put (Name & Percent'Image (Item.Channels (Name)) & ' ');
         end loop;
         Put_Line (Boolean'Image (Item = Night) & (if Item.Timed then Duration'Image (Item.After) else ""));
      end;
   end loop;
exception
   when End_Error =>
      Put_Line ("end of store");
end Saved_Settings;
