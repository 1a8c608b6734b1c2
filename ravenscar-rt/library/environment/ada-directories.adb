with System.File_Device;
use System.File_Device;

package body Ada.Directories is

   function From_One (Text : String) return String is
   begin
      return Result : constant String (1 .. Text'Length) := Text;
   end From_One;

   function Last_Of (Item : Character; Text : String) return Natural is
   begin
      for Index in reverse Text'Range loop
         if Text (Index) = Item then
            return Index;
         end if;
      end loop;
      return 0;
   end Last_Of;

   procedure Check_Name (Name : String) is
   begin
      if Name = "" or else Last_Of (Character'Val (0), Name) > 0 then
         raise Name_Error with "not a file name: " & Name;
      end if;
   end Check_Name;

   function Trimmed (Name : String) return String is
      Last : Natural := Name'Last;
   begin
      Check_Name (Name);
      while Last > Name'First and then Name (Last) = '/' loop
         Last := Last - 1;
      end loop;
      return From_One (Name (Name'First .. Last));
   end Trimmed;

   function Refusal (Operation : String) return String is ("the file device cannot " & Operation);

   procedure Check_Exists (Name : String) is
   begin
      if not Exists (Name) then
         raise Name_Error with Name;
      end if;
   end Check_Exists;

   procedure Check_Kind (Name : String; Expected : File_Kind) is
   begin
      if Kind (Name) /= Expected then
         raise Name_Error with Name;
      end if;
   end Check_Kind;

   function Current_Directory return String is (raise Use_Error with Refusal ("tell the default directory"));

   procedure Set_Directory (Directory : String) is
   begin
      Check_Kind (Directory, Directories.Directory);
      raise Use_Error with Refusal ("change the default directory");
   end Set_Directory;

   procedure Create_Directory (New_Directory : String; Form : String := "") is
   begin
      Check_Name (New_Directory);
      raise Use_Error with Refusal ("create a directory");
   end Create_Directory;

   procedure Delete_Directory (Directory : String) is
   begin
      Check_Kind (Directory, Directories.Directory);
      Delete (Directory);
   end Delete_Directory;

   procedure Create_Path (New_Directory : String; Form : String := "") is
   begin
      if not Exists (New_Directory & "/.") then
         Create_Directory (New_Directory, Form);
      end if;
   end Create_Path;

   procedure Delete_Tree (Directory : String) is
   begin
      Delete_Directory (Directory);
   end Delete_Tree;

   procedure Delete_File (Name : String) is
   begin
      Check_Kind (Name, Ordinary_File);
      Delete (Name);
   end Delete_File;

   procedure Rename (Old_Name, New_Name : String) is
   begin
      Check_Exists (Old_Name);
      if Exists (New_Name) then
         raise Use_Error with New_Name & " exists already";
      end if;
      System.File_Device.Rename (Old_Name, New_Name);
   end Rename;

   procedure Copy_File (Source_Name, Target_Name : String; Form : String := "") is
      Source, Target     : Descriptor;
      Buffer             : String (1 .. 256);
      Done, Length, Part : Natural := 0;
   begin
      Check_Kind (Source_Name, Ordinary_File);
      Check_Name (Target_Name);
      if Source_Name = Target_Name then
         raise Use_Error with "a file cannot be copied onto itself";
      end if;
      Length := Natural (File_Size'(Size (Source_Name)));
      Target := Open (Target_Name, Replace);
      Source := Open (Source_Name, Inspect);
      while Done < Length loop
         Part := Natural'Min (Length - Done, Buffer'Length);
         Read (Source, Done, Buffer'Address, Part);
         Write (Target, Done, Buffer'Address, Part);
         Done := Done + Part;
      end loop;
      Close (Source);
      Close (Target);
   end Copy_File;

   function Full_Name (Name : String) return String is
      Path : constant String := Trimmed (Name);
   begin
      return (if Path (1) = '/' then Path else Compose (Current_Directory, Path));
   end Full_Name;

   function Simple_Name (Name : String) return String is
      Path : constant String := Trimmed (Name);
   begin
      return (if Path = "/" then Path else From_One (Path (Last_Of ('/', Path) + 1 .. Path'Last)));
   end Simple_Name;

   function Containing_Directory (Name : String) return String is
      Path  : constant String := Trimmed (Name);
      Slash : constant Natural := Last_Of ('/', Path);
   begin
      if Path = "/" or Path = "." or Path = ".." then
         raise Use_Error with Name & " names no containing directory";
      end if;
      return (if Slash = 0 then "." else Trimmed (Path (1 .. Slash)));
   end Containing_Directory;

   --  The position of the point before the extension of a simple name, or the one after its end.
   function Point (Simple : String) return Positive is
     (if Last_Of ('.', Simple) <= 1 or Simple = ".." then Simple'Last + 1 else Last_Of ('.', Simple));

   function Extension (Name : String) return String is
      Simple : constant String := Simple_Name (Name);
   begin
      return From_One (Simple (Point (Simple) + 1 .. Simple'Last));
   end Extension;

   function Base_Name (Name : String) return String is
      Simple : constant String := Simple_Name (Name);
   begin
      return Simple (1 .. Point (Simple) - 1);
   end Base_Name;

   function Compose (Containing_Directory : String := ""; Name : String; Extension : String := "") return String is
      Simple : constant String := (if Extension = "" then Name else Name & '.' & Extension);
   begin
      Check_Name (Simple);
      if Last_Of ('/', Simple) > 0 then
         raise Name_Error with "not a simple name: " & Simple;
      elsif Containing_Directory = "" then
         return From_One (Simple);
      end if;
      return (if Trimmed (Containing_Directory) = "/" then "" else Trimmed (Containing_Directory)) & '/'
        & From_One (Simple);
   end Compose;

   function Name_Case_Equivalence (Name : String) return Name_Case_Kind is
   begin
      if Trimmed (Name) (1) /= '/' then
         raise Name_Error with "not a full name: " & Name;
      end if;
      return Unknown;
   end Name_Case_Equivalence;

   function Exists (Name : String) return Boolean is
   begin
      Check_Name (Name);
      begin
         Close (Open (Name, Inspect));
         return True;
      exception
         when Name_Error =>
            return False;
      end;
   end Exists;

   function Kind (Name : String) return File_Kind is
   begin
      Check_Exists (Name);
      return (if Exists (Name & "/.") then Directory else Ordinary_File);
   end Kind;

   function Size (Name : String) return File_Size is
      File   : constant Descriptor := Open (Name, Inspect);
      Length : constant Natural := Size (File);
   begin
      Close (File);
      return File_Size (Length);
   end Size;

   function Modification_Time (Name : String) return Ada.Calendar.Time is
   begin
      Check_Exists (Name);
      return (raise Use_Error with Refusal ("tell the age of a file"));
   end Modification_Time;

   procedure Start_Search
     (Search : in out Search_Type; Directory : String; Pattern : String; Filter : Filter_Type := (others => True))
   is
   begin
      Check_Kind (Directory, Directories.Directory);
      raise Use_Error with Refusal ("list a directory");
   end Start_Search;

   procedure End_Search (Search : in out Search_Type) is null;
   function More_Entries (Search : Search_Type) return Boolean is (False);

   procedure Get_Next_Entry (Search : in out Search_Type; Directory_Entry : out Directory_Entry_Type) is
   begin
      raise Status_Error with "the search has no more entries";
   end Get_Next_Entry;

   procedure Search
     (Directory : String;
      Pattern   : String;
      Filter    : Filter_Type := (others => True);
      Process   : not null access procedure (Directory_Entry : Directory_Entry_Type))
   is
      Listing : Search_Type;
   begin
      Start_Search (Listing, Directory, Pattern, Filter);
   end Search;

   --  No search can start, so no entry is valid.

   function Simple_Name (Directory_Entry : Directory_Entry_Type) return String is
     (raise Status_Error with "the entry is not valid");

   function Full_Name (Directory_Entry : Directory_Entry_Type) return String is
     (raise Status_Error with "the entry is not valid");

   function Kind (Directory_Entry : Directory_Entry_Type) return File_Kind is
     (raise Status_Error with "the entry is not valid");

   function Size (Directory_Entry : Directory_Entry_Type) return File_Size is
     (raise Status_Error with "the entry is not valid");

   function Modification_Time (Directory_Entry : Directory_Entry_Type) return Ada.Calendar.Time is
     (raise Status_Error with "the entry is not valid");

end Ada.Directories;
