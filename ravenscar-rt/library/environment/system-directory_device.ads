--  What Ada.Directories needs beyond System.File_Device. The library's body asks the semihosting host's shell; a board
--  may supply another. What cannot be done raises Use_Error.

package System.Directory_Device is
   pragma Preelaborate;

   --  The full name of the directory from which relative names start.
   function Current return String;

   procedure Create (Name : String);

   --  Links are deleted, and not followed.
   procedure Delete_Tree (Name : String);

   --  The simple names of all that the directory holds, "." and ".." among them, each followed by NUL.
   function Listing (Name : String) return String;

   --  Seconds since the start of 1970.
   function Modified (Name : String) return Long_Long_Integer;

end System.Directory_Device;
