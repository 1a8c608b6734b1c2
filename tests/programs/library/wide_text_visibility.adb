--  The two wide Text_IO packages share a text, and still have declarations of their own.

with Ada.Wide_Text_IO;
with Ada.Wide_Wide_Text_IO.Text_Streams;

procedure Wide_Text_Visibility is
   type Colour is (Red, Green);

   procedure With_Use_Clause is
      use Ada.Wide_Text_IO;

      package Colours is new Enumeration_IO (Colour);
      package Counts is new Integer_IO (Count);

      Item : Colour;
      Last : Positive;
   begin
      Colours.Get (" green ", Item, Last);
      Colours.Put (Item, Set => Lower_Case);
      Counts.Put (Col + 1, Width => 2);
      New_Line;
      pragma Assert (Mode (Standard_Output) = Out_File and Line > 1 and Last = 6);
   end With_Use_Clause;

   package IO renames Ada.Wide_Wide_Text_IO;
   package Colours is new IO.Enumeration_IO (Colour);
   use type IO.Count, IO.File_Mode;
begin
   With_Use_Clause;
   Colours.Put (Red);
   pragma Assert (IO.Col = 4 and IO."=" (IO.Mode (IO.Current_Input), IO.In_File) and IO.Out_File /= IO.In_File);
   IO.New_Line;
   String'Write (IO.Text_Streams.Stream (IO.Standard_Output), "end" & ASCII.LF);
end Wide_Text_Visibility;
