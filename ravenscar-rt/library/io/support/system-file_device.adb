with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with System.Machine;
use System.Machine;
with System.Semihosting;
use System.Semihosting;

package body System.File_Device is

   NUL : constant Character := Character'Val (0);

   Temporaries : Byte := 0;

   procedure Fail (Name : String) with No_Return;

   procedure Fail (Name : String) is
      No_Entry        : constant := 2;
      Not_A_Directory : constant := 20;
      Name_Too_Long   : constant := 36;
   begin
      case Request (Error_Number) is
         when Failure =>
            raise Use_Error with "there is no file device";
         when No_Entry | Not_A_Directory | Name_Too_Long =>
            raise Name_Error with Name;
         when others =>
            raise Use_Error with Name;
      end case;
   end Fail;

   procedure Check_Name (Name : String) is
   begin
      if (for some Item of Name => Item = NUL) then
         raise Name_Error with "a file name cannot contain NUL";
      end if;
   end Check_Name;

   function Open (Name : String; Purpose : Intent) return Descriptor is
      Modes      : constant array (Intent) of Word := (Inspect => 1, Update => 3, Replace => 7);
      Terminated : constant String := Name & NUL;
      Result     : Word;
   begin
      Check_Name (Name);
      Result := Request (Open_File, To_Word (Terminated'Address), Modes (Purpose), Name'Length);
      if Result = Failure then
         Fail (Name);
      end if;
      return Descriptor (Result);
   end Open;

   procedure Require (Succeeded : Boolean) is
   begin
      if not Succeeded then
         raise Device_Error;
      end if;
   end Require;

   procedure Close (File : Descriptor) is
   begin
      Require (Request (Close_File, Word (File)) = 0);
   end Close;

   function Size (File : Descriptor) return Natural is
      Result : constant Word := Request (File_Length, Word (File));
   begin
      Require (Result < 2**31);
      return Natural (Result);
   end Size;

   procedure Transfer (Operation : Word; File : Descriptor; Position : Natural; Buffer : Address; Length : Natural) is
      Left   : Word := Word (Length);
      Before : Word;
   begin
      Require (Request (Seek_File, Word (File), Word (Position)) = 0);
      while Left > 0 loop
         Before := Left;
         Left := Request (Operation, Word (File), To_Word (Buffer) + Word (Length) - Left, Left);
         Require (Left < Before);
      end loop;
   end Transfer;

   procedure Read (File : Descriptor; Position : Natural; Buffer : Address; Length : Natural) is
   begin
      Transfer (Read_File, File, Position, Buffer, Length);
   end Read;

   procedure Write (File : Descriptor; Position : Natural; Buffer : Address; Length : Natural) is
   begin
      Transfer (Write_File, File, Position, Buffer, Length);
   end Write;

   procedure Delete (Name : String) is
      Terminated : constant String := Name & NUL;
   begin
      Check_Name (Name);
      if Request (Remove_File, To_Word (Terminated'Address), Name'Length) /= 0 then
         Fail (Name);
      end if;
   end Delete;

   procedure Rename (Old_Name, New_Name : String) is
      From : constant String := Old_Name & NUL;
      To   : constant String := New_Name & NUL;
   begin
      Check_Name (Old_Name);
      Check_Name (New_Name);
      if Request (Rename_File, To_Word (From'Address), Old_Name'Length, To_Word (To'Address), New_Name'Length) /= 0 then
         Fail (Old_Name);
      end if;
   end Rename;

   function Temporary_Name return String is
      Buffer : String (1 .. 256) := (others => NUL);
      Last   : Natural := 0;
   begin
      Temporaries := Temporaries + 1;
      if Request (Semihosting.Temporary_Name, To_Word (Buffer'Address), Word (Temporaries), Buffer'Length - 1) /= 0 then
         raise Use_Error with "there is no file device";
      end if;
      while Buffer (Last + 1) /= NUL loop
         Last := Last + 1;
      end loop;
      return Buffer (1 .. Last);
   end Temporary_Name;

end System.File_Device;
