with System.Console;

package body Ada.Text_IO is
   pragma Suppress (All_Checks);

   Written : Count := 0;  --  On the current line

   procedure Check_Open (File : File_Type) is
   begin
      if File.State = Closed then
         raise Status_Error;
      end if;
   end Check_Open;

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "") is
   begin
      raise Use_Error;
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      raise Use_Error;
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Check_Open (File);
      File.State := Closed;
   end Close;

   function Standard_Output return File_Type is (State => Console);
   function Standard_Error return File_Type is (State => Console);
   function Current_Output return File_Type is (State => Console);

   procedure New_Line (Spacing : Positive_Count := 1) is
   begin
      for Line in 1 .. Spacing loop
         System.Console.New_Line;
      end loop;
      Written := 0;
   end New_Line;

   procedure Set_Col (To : Positive_Count) is
   begin
      if Written >= To then
         New_Line;
      end if;
      while Written + 1 < To loop
         Put (' ');
      end loop;
   end Set_Col;

   procedure Put (Item : Character) is
   begin
      System.Console.Put (Item);
      Written := Written + 1;
   end Put;

   procedure Put (Item : String) is
   begin
      System.Console.Lock;
      System.Console.Put (Item);
      Written := Written + Item'Length;
      System.Console.Unlock;
   end Put;

   procedure Put_Line (Item : String) is
   begin
      System.Console.Lock;
      System.Console.Put (Item);
      System.Console.New_Line;
      Written := 0;
      System.Console.Unlock;
   end Put_Line;

   procedure New_Line (File : File_Type; Spacing : Positive_Count := 1) is
   begin
      Check_Open (File);
      New_Line (Spacing);
   end New_Line;

   procedure Set_Col (File : File_Type; To : Positive_Count) is
   begin
      Check_Open (File);
      Set_Col (To);
   end Set_Col;

   procedure Put (File : File_Type; Item : Character) is
   begin
      Check_Open (File);
      Put (Item);
   end Put;

   procedure Put (File : File_Type; Item : String) is
   begin
      Check_Open (File);
      Put (Item);
   end Put;

   procedure Put_Line (File : File_Type; Item : String) is
   begin
      Check_Open (File);
      Put_Line (Item);
   end Put_Line;

end Ada.Text_IO;
