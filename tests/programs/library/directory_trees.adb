--  Directories are made, searched and deleted, under names that a shell would misread.

with Ada.Calendar;
with Ada.Directories; use Ada.Directories;
with Ada.Text_IO;     use Ada.Text_IO;

procedure Directory_Trees is
   Root : constant String := "-it's a $tree; *";

   procedure Touch (Name : String) is
      File : File_Type;
   begin
      Create (File, Name => Root & '/' & Name);
      Put_Line (File, Name);
      Close (File);
   end Touch;

   function Count (Pattern : String; Filter : Filter_Type := (others => True)) return Natural is
      Result : Natural := 0;

      procedure Note (Item : Directory_Entry_Type) is
      begin
         pragma Assert (Full_Name (Item) = Current_Directory & '/' & Root & '/' & Simple_Name (Item));
         Result := Result + 1;
      end Note;
   begin
      Search (Root, Pattern, Filter, Note'Access);
      return Result;
   end Count;

   Listing : Search_Type;
   Item    : Directory_Entry_Type;
begin
   Create_Path (Root & "/deep/er");
   Touch ("a.txt");
   Touch ("bc.txt");
   Touch (".hidden");
   Touch ("deep/er/d.txt");
   Put_Line ("all:" & Count ("")'Img);
   Put_Line ("*.txt:" & Count ("*.txt")'Img);
   Put_Line ("files:" & Count ("*", (Ordinary_File => True, others => False))'Img);

   Start_Search (Listing, Root, "?.t*");
   Get_Next_Entry (Listing, Item);
   Put_Line (Simple_Name (Item) & ' ' & Kind (Item)'Img & Size (Item)'Img & ' ' & More_Entries (Listing)'Img);
   pragma Assert (Ada.Calendar.Year (Modification_Time (Item)) >= 2000);

   begin
      Create_Directory (Root & "/a.txt");
   exception
      when Ada.Directories.Use_Error =>
         Put_Line ("the name is taken");
   end;
   Delete_Tree (Root);
   Put_Line ("left: " & Exists (Root)'Img);
end Directory_Trees;
