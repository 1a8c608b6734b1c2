package body Ada.Wide_Text_IO.Wide_Unbounded_IO is
   use Ada.Strings.Wide_Unbounded;

   procedure Put (File : File_Type; Item : Strings.Wide_Unbounded.Unbounded_Wide_String) is
   begin
      Put (File, To_Wide_String (Item));
   end Put;

   procedure Put (Item : Strings.Wide_Unbounded.Unbounded_Wide_String) is
   begin
      Put (To_Wide_String (Item));
   end Put;

   procedure Put_Line (File : File_Type; Item : Strings.Wide_Unbounded.Unbounded_Wide_String) is
   begin
      Put_Line (File, To_Wide_String (Item));
   end Put_Line;

   procedure Put_Line (Item : Strings.Wide_Unbounded.Unbounded_Wide_String) is
   begin
      Put_Line (To_Wide_String (Item));
   end Put_Line;

   function Get_Line (File : File_Type) return Strings.Wide_Unbounded.Unbounded_Wide_String is
     (To_Unbounded_Wide_String (Get_Line (File)));
   function Get_Line return Strings.Wide_Unbounded.Unbounded_Wide_String is (Get_Line (Current_Input));

   procedure Get_Line (File : File_Type; Item : out Strings.Wide_Unbounded.Unbounded_Wide_String) is
   begin
      Item := Get_Line (File);
   end Get_Line;

   procedure Get_Line (Item : out Strings.Wide_Unbounded.Unbounded_Wide_String) is
   begin
      Item := Get_Line;
   end Get_Line;

end Ada.Wide_Text_IO.Wide_Unbounded_IO;
