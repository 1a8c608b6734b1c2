--  RM A.16, over System.File_Device and System.Directory_Device. Names have '/' between their parts. In a pattern, '*'
--  stands for any characters and '?' for one. The default directory cannot be changed: that raises Use_Error.

with Ada.Calendar;
with Ada.IO_Exceptions;
private with Ada.Strings.Unbounded;

package Ada.Directories is

   function Current_Directory return String;

   procedure Set_Directory (Directory : String);

   procedure Create_Directory (New_Directory : String; Form : String := "");

   procedure Delete_Directory (Directory : String);

   procedure Create_Path (New_Directory : String; Form : String := "");

   procedure Delete_Tree (Directory : String);

   procedure Delete_File (Name : String);

   procedure Rename (Old_Name, New_Name : String);

   procedure Copy_File (Source_Name, Target_Name : String; Form : String := "");

   function Full_Name (Name : String) return String;

   function Simple_Name (Name : String) return String;

   function Containing_Directory (Name : String) return String;

   function Extension (Name : String) return String;

   function Base_Name (Name : String) return String;

   function Compose (Containing_Directory : String := ""; Name : String; Extension : String := "") return String;

   type Name_Case_Kind is (Unknown, Case_Sensitive, Case_Insensitive, Case_Preserving);

   function Name_Case_Equivalence (Name : String) return Name_Case_Kind;

   type File_Kind is (Directory, Ordinary_File, Special_File);

   type File_Size is range 0 .. 2**63 - 1;

   function Exists (Name : String) return Boolean;

   function Kind (Name : String) return File_Kind;

   function Size (Name : String) return File_Size;

   function Modification_Time (Name : String) return Ada.Calendar.Time;

   type Directory_Entry_Type is limited private;

   type Filter_Type is array (File_Kind) of Boolean;

   type Search_Type is limited private;

   procedure Start_Search
     (Search : in out Search_Type; Directory : String; Pattern : String; Filter : Filter_Type := (others => True));

   procedure End_Search (Search : in out Search_Type);

   function More_Entries (Search : Search_Type) return Boolean;

   procedure Get_Next_Entry (Search : in out Search_Type; Directory_Entry : out Directory_Entry_Type);

   procedure Search
     (Directory : String;
      Pattern   : String;
      Filter    : Filter_Type := (others => True);
      Process   : not null access procedure (Directory_Entry : Directory_Entry_Type));

   function Simple_Name (Directory_Entry : Directory_Entry_Type) return String;

   function Full_Name (Directory_Entry : Directory_Entry_Type) return String;

   function Kind (Directory_Entry : Directory_Entry_Type) return File_Kind;

   function Size (Directory_Entry : Directory_Entry_Type) return File_Size;

   function Modification_Time (Directory_Entry : Directory_Entry_Type) return Ada.Calendar.Time;

   Status_Error : exception renames Ada.IO_Exceptions.Status_Error;
   Name_Error   : exception renames Ada.IO_Exceptions.Name_Error;
   Use_Error    : exception renames Ada.IO_Exceptions.Use_Error;
   Device_Error : exception renames Ada.IO_Exceptions.Device_Error;

private

   type Directory_Entry_Type is record
      Name : Strings.Unbounded.Unbounded_String;  --  The full name; empty if the entry is not valid
   end record;

   type Search_Type is record
      Directory : Strings.Unbounded.Unbounded_String;
      Remaining : Strings.Unbounded.Unbounded_String;  --  Simple names, each followed by NUL
   end record;

   --  Raises Name_Error if Name is empty or contains NUL.
   procedure Check_Name (Name : String);

   --  Name without the slashes that end it, unless it is the root. Like the other results, it starts at 1.
   function Trimmed (Name : String) return String;

end Ada.Directories;
