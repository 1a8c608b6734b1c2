--  Text, direct, sequential and stream files, written and read back.

with Ada.Direct_IO;
with Ada.Float_Text_IO;
with Ada.Integer_Text_IO;
with Ada.Sequential_IO;
with Ada.Streams.Stream_IO;
with Ada.Text_IO;
use Ada.Text_IO;
with Ada.Wide_Text_IO;

procedure File_Round_Trips is

   procedure Text is
      type Colour is (Red, Dark_Green);
      type Money is delta 0.01 digits 6;
      package Colour_IO is new Enumeration_IO (Colour);
      package Money_IO is new Decimal_IO (Money);
      File  : File_Type;
      Whole : Integer;
      Real  : Float;
      Shade : Colour;
      Price : Money;
   begin
      Create (File, Name => "text");
      Set_Line_Length (File, 12);
      Set_Page_Length (File, 2);
      Set_Output (File);
      Ada.Integer_Text_IO.Put (-255, Width => 0, Base => 16);
      Ada.Float_Text_IO.Put (1.25, Fore => 3, Aft => 1, Exp => 0);
      Colour_IO.Put (Dark_Green, Width => 11, Set => Lower_Case);
      Money_IO.Put (-0.05);
      Set_Output (Standard_Output);
      Reset (File, In_File);
      while not End_Of_File (File) loop
         Put (Count'Image (Page (File)) & Count'Image (Line (File)));
         Put_Line (" [" & Get_Line (File) & "]");
      end loop;
      Reset (File);
      Ada.Integer_Text_IO.Get (File, Whole);
      Ada.Float_Text_IO.Get (File, Real);
      Colour_IO.Get (File, Shade);
      Money_IO.Get (File, Price);
      Put_Line (Integer'Image (Whole) & Float'Image (Real) & " " & Colour'Image (Shade) & Money'Image (Price));
      Ada.Integer_Text_IO.Get (File, Whole);
   exception
      when End_Error =>
         Put_Line ("the end");
         Delete (File);
   end Text;

   procedure Wide is
      package IO renames Ada.Wide_Text_IO;
      File : IO.File_Type;
      Item : constant Wide_String := 'a' & Wide_Character'Val (233) & Wide_Character'Val (16#20AC#);
   begin
      IO.Create (File);
      IO.Put (File, Item);
      IO.Reset (File, IO.In_File);
      pragma Assert (IO.Get_Line (File) = Item);
      IO.Close (File);
   end Wide;

   procedure Direct is
      package IO is new Ada.Direct_IO (Long_Float);
      File : IO.File_Type;
      Item : Long_Float;
   begin
      IO.Create (File);
      for Index in reverse 1 .. 200 loop
         IO.Write (File, Long_Float (Index), IO.Count (Index));
      end loop;
      IO.Read (File, Item, From => 129);
      Put_Line (Long_Float'Image (Item) & IO.Count'Image (IO.Index (File)) & IO.Count'Image (IO.Size (File)));
      IO.Close (File);
   end Direct;

   procedure Sequential is
      package IO is new Ada.Sequential_IO (String);
      File  : IO.File_Type;
      Short : String (1 .. 2);
      Long  : String (1 .. 5);
   begin
      IO.Create (File, Name => "items");
      IO.Write (File, "ab");
      IO.Close (File);
      IO.Open (File, IO.Append_File, "items");
      IO.Write (File, "cdefg");
      IO.Reset (File, IO.In_File);
      IO.Read (File, Short);
      IO.Read (File, Long);
      Put_Line (Short & Long & " " & Boolean'Image (IO.End_Of_File (File)));
      IO.Delete (File);
      IO.Open (File, IO.Out_File, "items");
   exception
      when Name_Error =>
         Put_Line ("deleted");
   end Sequential;

   procedure Streamed is
      package IO renames Ada.Streams.Stream_IO;
      File : IO.File_Type;
   begin
      IO.Create (File);
      String'Output (IO.Stream (File), "hello");
      IO.Set_Index (File, 9);
      Character'Write (IO.Stream (File), 'j');
      IO.Reset (File, IO.In_File);
      Put_Line (String'Input (IO.Stream (File)));
      IO.Close (File);
   end Streamed;
begin
   Text;
   Wide;
   Direct;
   Sequential;
   Streamed;
end File_Round_Trips;
