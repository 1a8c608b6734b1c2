--  Requests to the debugger or emulator, as Arm's semihosting specification defines them.

with System.Machine;
use System.Machine;

package System.Semihosting is
   pragma Preelaborate;

   Open_File      : constant := 16#01#;
   Close_File     : constant := 16#02#;
   Write_File     : constant := 16#05#;
   Read_File      : constant := 16#06#;
   Seek_File      : constant := 16#0A#;
   File_Length    : constant := 16#0C#;
   Temporary_Name : constant := 16#0D#;
   Remove_File    : constant := 16#0E#;
   Rename_File    : constant := 16#0F#;
   Run_Command    : constant := 16#12#;
   Error_Number   : constant := 16#13#;
   Command_Line   : constant := 16#15#;

   --  Also the answer to every request when no host is there.
   Failure : constant Word := Word'Last;

   function Request (Operation : Word; First, Second, Third, Fourth : Word := 0) return Word;

end System.Semihosting;
