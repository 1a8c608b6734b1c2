package body Ada.Directories.Hierarchical_File_Names is

   function Is_Name (Name : String) return Boolean is
     (Name /= "" and (for all Each of Name => Each /= Character'Val (0)));

   function Is_Simple_Name (Name : String) return Boolean is
     (Is_Name (Name) and (Name = "/" or (for all Each of Name => Each /= '/')));
   function Is_Root_Directory_Name (Name : String) return Boolean is (Name = "/");
   function Is_Parent_Directory_Name (Name : String) return Boolean is (Name = "..");
   function Is_Current_Directory_Name (Name : String) return Boolean is (Name = ".");
   function Is_Full_Name (Name : String) return Boolean is (Is_Name (Name) and then Name (Name'First) = '/');
   function Is_Relative_Name (Name : String) return Boolean is (Is_Name (Name) and then Name (Name'First) /= '/');

   function Initial_Directory (Name : String) return String is
      Path : constant String := Trimmed (Name);
   begin
      for Index in Path'Range loop
         if Path (Index) = '/' then
            return Path (1 .. Integer'Max (Index - 1, 1));
         end if;
      end loop;
      return Path;
   end Initial_Directory;

   function Relative_Name (Name : String) return String is
      Path : constant String := Trimmed (Name);
   begin
      for Index in Initial_Directory (Name)'Length + 1 .. Path'Last loop
         if Path (Index) /= '/' then
            return Trimmed (Path (Index .. Path'Last));
         end if;
      end loop;
      raise Name_Error with Name & " has only one part";
   end Relative_Name;

   function Compose (Directory : String := ""; Relative_Name : String; Extension : String := "") return String is
      Last : constant String := Directories.Compose ("", Simple_Name (Relative_Name), Extension);
      Path : constant String := Trimmed (Relative_Name);
      Tail : constant String := Path (1 .. Path'Last - Simple_Name (Path)'Length) & Last;
   begin
      if not Is_Relative_Name (Relative_Name) then
         raise Name_Error with "not a relative name: " & Relative_Name;
      end if;
      return
        (if Directory = "" then Tail
         elsif Trimmed (Directory) = "/" then '/' & Tail
         else Trimmed (Directory) & '/' & Tail);
   end Compose;

end Ada.Directories.Hierarchical_File_Names;
