with Ada.Calendar.Arithmetic;
with System.Directory_Device;
with System.File_Device;
use System.File_Device;

package body Ada.Directories is
   use Strings.Unbounded;

   NUL : constant Character := Character'Val (0);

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
      if Name = "" or else Last_Of (NUL, Name) > 0 then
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

   function Current_Directory return String is (System.Directory_Device.Current);

   procedure Set_Directory (Directory : String) is
   begin
      Check_Kind (Directory, Directories.Directory);
      raise Use_Error with "the default directory cannot be changed";
   end Set_Directory;

   procedure Create_Directory (New_Directory : String; Form : String := "") is
   begin
      Check_Name (New_Directory);
      System.Directory_Device.Create (New_Directory);
   end Create_Directory;

   procedure Delete_Directory (Directory : String) is
   begin
      Check_Kind (Directory, Directories.Directory);
      Delete (Directory);
   end Delete_Directory;

   procedure Create_Path (New_Directory : String; Form : String := "") is
      Path : constant String := Trimmed (New_Directory);
   begin
      for Last in Path'Range loop
         if (Last = Path'Last or else Path (Last + 1) = '/') and then not Exists (Path (1 .. Last) & "/.") then
            Create_Directory (Path (1 .. Last), Form);
         end if;
      end loop;
   end Create_Path;

   procedure Delete_Tree (Directory : String) is
   begin
      Check_Kind (Directory, Directories.Directory);
      System.Directory_Device.Delete_Tree (Trimmed (Directory));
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
      if Path (1) = '/' then
         return Path;
      elsif Path = "." then
         return Current_Directory;
      end if;
      declare
         Start : constant String := Current_Directory;
         First : constant Positive := (if Path'Length > 2 and then Path (1 .. 2) = "./" then 3 else 1);
      begin
         return (if Start = "/" then "" else Start) & '/' & Path (First .. Path'Last);
      end;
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
      use Ada.Calendar, Ada.Calendar.Arithmetic;
      Count : Long_Long_Integer;
   begin
      Check_Exists (Name);
      Count := System.Directory_Device.Modified (Name);
      return Time_Of (1970, 1, 1) + Day_Count (Count / 86_400) + Duration (Count rem 86_400);
   end Modification_Time;

   function Matches (Name, Pattern : String) return Boolean is
      Rest : String renames Pattern (Pattern'First + 1 .. Pattern'Last);
   begin
      if Pattern = "" then
         return Name = "";
      elsif Pattern (Pattern'First) = '*' then
         return (for some First in Name'First .. Name'Last + 1 => Matches (Name (First .. Name'Last), Rest));
      end if;
      return
        Name /= "" and then Pattern (Pattern'First) in '?' | Name (Name'First)
        and then Matches (Name (Name'First + 1 .. Name'Last), Rest);
   end Matches;

   procedure Start_Search
     (Search : in out Search_Type; Directory : String; Pattern : String; Filter : Filter_Type := (others => True))
   is
      function Is_Wanted (Name : String) return Boolean is
        ((Pattern = "" or else Matches (Name, Pattern))
         and then (Filter = (Filter'Range => True) or else Filter (Kind (Compose (Directory, Name)))));
   begin
      End_Search (Search);
      Check_Kind (Directory, Directories.Directory);
      if Last_Of ('/', Pattern) > 0 or Last_Of (NUL, Pattern) > 0 then
         raise Name_Error with "not a pattern for simple names: " & Pattern;
      end if;
      Search.Directory := To_Unbounded_String (Full_Name (Directory));
      declare
         Names : constant String := System.Directory_Device.Listing (Directory);
         First : Positive := Names'First;
      begin
         for Last in Names'Range loop
            if Names (Last) = NUL then
               if Is_Wanted (Names (First .. Last - 1)) then
                  Append (Search.Remaining, Names (First .. Last));
               end if;
               First := Last + 1;
            end if;
         end loop;
      end;
   end Start_Search;

   procedure End_Search (Search : in out Search_Type) is
   begin
      Search := (others => Null_Unbounded_String);
   end End_Search;

   function More_Entries (Search : Search_Type) return Boolean is (Length (Search.Remaining) > 0);

   procedure Get_Next_Entry (Search : in out Search_Type; Directory_Entry : out Directory_Entry_Type) is
      Last : constant Natural := Index (Search.Remaining, (1 => NUL));
   begin
      if Last = 0 then
         raise Status_Error with "the search has no more entries";
      end if;
      Directory_Entry.Name :=
        To_Unbounded_String (Compose (To_String (Search.Directory), Slice (Search.Remaining, 1, Last - 1)));
      Delete (Search.Remaining, 1, Last);
   end Get_Next_Entry;

   procedure Search
     (Directory : String;
      Pattern   : String;
      Filter    : Filter_Type := (others => True);
      Process   : not null access procedure (Directory_Entry : Directory_Entry_Type))
   is
      Listing : Search_Type;
      Item    : Directory_Entry_Type;
   begin
      Start_Search (Listing, Directory, Pattern, Filter);
      while More_Entries (Listing) loop
         Get_Next_Entry (Listing, Item);
         Process (Item);
      end loop;
   end Search;

   function Full_Name (Directory_Entry : Directory_Entry_Type) return String is
     (if Length (Directory_Entry.Name) > 0 then To_String (Directory_Entry.Name)
      else raise Status_Error with "the entry is not valid");

   function Simple_Name (Directory_Entry : Directory_Entry_Type) return String is
     (Simple_Name (Full_Name (Directory_Entry)));

   function Kind (Directory_Entry : Directory_Entry_Type) return File_Kind is (Kind (Full_Name (Directory_Entry)));
   function Size (Directory_Entry : Directory_Entry_Type) return File_Size is (Size (Full_Name (Directory_Entry)));

   function Modification_Time (Directory_Entry : Directory_Entry_Type) return Ada.Calendar.Time is
     (Modification_Time (Full_Name (Directory_Entry)));

end Ada.Directories;
