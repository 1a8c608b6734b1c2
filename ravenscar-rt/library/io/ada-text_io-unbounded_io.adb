package body Ada.Text_IO.Unbounded_IO is
   use Ada.Strings.Unbounded;

   procedure Put (File : File_Type; Item : Strings.Unbounded.Unbounded_String) is
   begin
      Put (File, To_String (Item));
   end Put;

   procedure Put (Item : Strings.Unbounded.Unbounded_String) is
   begin
      Put (To_String (Item));
   end Put;

   procedure Put_Line (File : File_Type; Item : Strings.Unbounded.Unbounded_String) is
   begin
      Put_Line (File, To_String (Item));
   end Put_Line;

   procedure Put_Line (Item : Strings.Unbounded.Unbounded_String) is
   begin
      Put_Line (To_String (Item));
   end Put_Line;

   function Get_Line (File : File_Type) return Strings.Unbounded.Unbounded_String is
     (To_Unbounded_String (Get_Line (File)));
   function Get_Line return Strings.Unbounded.Unbounded_String is (Get_Line (Current_Input));

   procedure Get_Line (File : File_Type; Item : out Strings.Unbounded.Unbounded_String) is
   begin
      Item := Get_Line (File);
   end Get_Line;

   procedure Get_Line (Item : out Strings.Unbounded.Unbounded_String) is
   begin
      Item := Get_Line;
   end Get_Line;

end Ada.Text_IO.Unbounded_IO;
