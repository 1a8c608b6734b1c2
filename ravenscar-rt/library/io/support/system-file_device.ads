--  What holds external files. The library's body uses semihosting; a board or a program may supply another.
--  Failures are the exceptions of Ada.IO_Exceptions: Name_Error for a name that denotes no file, Use_Error for what is
--  refused, and Device_Error for a transfer that fails.

package System.File_Device is
   pragma Preelaborate;

   type Descriptor is range -2**31 .. 2**31 - 1;

   --  Replace makes an empty file, whether there was one or not. It allows reading and writing, as Update does.
   type Intent is (Inspect, Update, Replace);

   function Open (Name : String; Purpose : Intent) return Descriptor;
   procedure Close (File : Descriptor);

   function Size (File : Descriptor) return Natural;

   --  Positions count from 0. Read is never asked for bytes beyond the end; Write extends the file.
   procedure Read (File : Descriptor; Position : Natural; Buffer : Address; Length : Natural);
   procedure Write (File : Descriptor; Position : Natural; Buffer : Address; Length : Natural);

   procedure Delete (Name : String);
   procedure Rename (Old_Name, New_Name : String);

   --  A name that is not in use.
   function Temporary_Name return String;

end System.File_Device;
