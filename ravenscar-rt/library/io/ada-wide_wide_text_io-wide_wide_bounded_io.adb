package body Ada.Wide_Wide_Text_IO.Wide_Wide_Bounded_IO is

   procedure Put (File : File_Type; Item : Wide_Wide_Bounded.Bounded_Wide_Wide_String) is
   begin
      Ada.Wide_Wide_Text_IO.Put (File, Wide_Wide_Bounded.To_Wide_Wide_String (Item));
   end Put;

   procedure Put (Item : Wide_Wide_Bounded.Bounded_Wide_Wide_String) is
   begin
      Ada.Wide_Wide_Text_IO.Put (Wide_Wide_Bounded.To_Wide_Wide_String (Item));
   end Put;

   procedure Put_Line (File : File_Type; Item : Wide_Wide_Bounded.Bounded_Wide_Wide_String) is
   begin
      Ada.Wide_Wide_Text_IO.Put_Line (File, Wide_Wide_Bounded.To_Wide_Wide_String (Item));
   end Put_Line;

   procedure Put_Line (Item : Wide_Wide_Bounded.Bounded_Wide_Wide_String) is
   begin
      Ada.Wide_Wide_Text_IO.Put_Line (Wide_Wide_Bounded.To_Wide_Wide_String (Item));
   end Put_Line;

   function Get_Line (File : File_Type) return Wide_Wide_Bounded.Bounded_Wide_Wide_String is
     (Wide_Wide_Bounded.To_Bounded_Wide_Wide_String (Ada.Wide_Wide_Text_IO.Get_Line (File)));
   function Get_Line return Wide_Wide_Bounded.Bounded_Wide_Wide_String is (Get_Line (Current_Input));

   procedure Get_Line (File : File_Type; Item : out Wide_Wide_Bounded.Bounded_Wide_Wide_String) is
   begin
      Item := Get_Line (File);
   end Get_Line;

   procedure Get_Line (Item : out Wide_Wide_Bounded.Bounded_Wide_Wide_String) is
   begin
      Item := Get_Line;
   end Get_Line;

end Ada.Wide_Wide_Text_IO.Wide_Wide_Bounded_IO;
