with System.Console;
with System.Machine;
use System.Machine;
with System.Text_Files.Input;
with System.Text_Files.Items;
with System.Text_Files.Numbers;
with System.Text_Files.Scanning;

package body GNAT.IO is
   use System.Text_Files;

   package Items is new System.Text_Files.Items (Character, String);

   function Standard_Output return File_Type is (null record);
   function Standard_Error return File_Type is (null record);

   procedure Put (X : Integer) is
   begin
      if X < 0 then
         Put ('-');
      end if;
      System.Console.Put_Decimal (if X < 0 then -Word'Mod (X) else Word (X));
   end Put;

   procedure Put (C : Character) is
   begin
      System.Console.Put (C);
   end Put;

   procedure Put (S : String) is
   begin
      System.Console.Put (S);
   end Put;

   procedure Put_Line (S : String) is
   begin
      Put (S);
      New_Line;
   end Put_Line;

   procedure New_Line (Spacing : Positive := 1) is
   begin
      for Line in 1 .. Spacing loop
         System.Console.New_Line;
      end loop;
   end New_Line;

   procedure Get (X : out Integer) is
      From : Scanning.Source := Scanning.From_File (Console_Input'Access, 0);
   begin
      X := Integer (Numbers.Get_Signed (From, Long_Long_Integer (Integer'First), Long_Long_Integer (Integer'Last)));
   end Get;

   procedure Get (C : out Character) is
   begin
      C := Character'Val (Input.Get_Immediate (Console_Input'Access, Wait => True));
   end Get;

   procedure Get_Line (Item : out String; Last : out Natural) is
   begin
      Items.Get_Line (Console_Input'Access, Item, Last);
   end Get_Line;

   procedure Put (File : File_Type; X : Integer) is
   begin
      Put (X);
   end Put;

   procedure Put (File : File_Type; C : Character) is
   begin
      Put (C);
   end Put;

   procedure Put (File : File_Type; S : String) is
   begin
      Put (S);
   end Put;

   procedure Put_Line (File : File_Type; S : String) is
   begin
      Put_Line (S);
   end Put_Line;

   procedure New_Line (File : File_Type; Spacing : Positive := 1) is
   begin
      New_Line (Spacing);
   end New_Line;

end GNAT.IO;
