with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with Ada.Unchecked_Deallocation;
with System.File_Device;
use System.File_Device;
with System.Machine;
use System.Machine;

package body System.Files is

   Buffer_Size : constant := 512;

   --  The buffer holds the Filled bytes from position Start. If Is_Dirty, the device does not have them yet.
   type External_File (Name_Length : Natural) is limited record
      Next          : External_Access;
      Users         : Natural := 0;
      Device        : Descriptor;
      Is_Writable   : Boolean;
      Is_Temporary  : Boolean := False;
      Is_Deleted    : Boolean := False;
      Is_Dirty      : Boolean := False;
      Size          : Natural;
      Start, Filled : Natural := 0;
      Buffer        : String (1 .. Buffer_Size);
      Name          : String (1 .. Name_Length);
   end record;

   procedure Free is new Ada.Unchecked_Deallocation (External_File, External_Access);
   procedure Free is new Ada.Unchecked_Deallocation (Control, Handle);

   In_Use : External_Access;

   procedure Drain (External : in out External_File) is
   begin
      if External.Is_Dirty then
         External.Is_Dirty := False;
         Write (External.Device, External.Start, External.Buffer'Address, External.Filled);
      end if;
   end Drain;

   procedure Reopen (External : in out External_File; Purpose : Intent) is
      Previous : constant Descriptor := External.Device;
   begin
      Drain (External);
      if External.Is_Deleted then
         raise Use_Error with "the file has been deleted";
      end if;
      External.Device := Open (External.Name, Purpose);
      External.Is_Writable := True;
      Close (Previous);
      if Purpose = Replace then
         External.Size := 0;
         External.Filled := 0;
      end if;
   end Reopen;

   procedure Prepare (External : in out External_File; Purpose : Intent) is
   begin
      if (Purpose = Replace and External.Size > 0) or (Purpose /= Inspect and not External.Is_Writable) then
         Reopen (External, Purpose);
      end if;
   end Prepare;

   function Attach (Name : String; Purpose : Intent) return External_Access is
      External : External_Access := In_Use;
      Device   : Descriptor;
      Masked   : Word;
   begin
      while External /= null and then (External.Is_Deleted or else External.Name /= Name) loop
         External := External.Next;
      end loop;
      if External /= null then
         Prepare (External.all, Purpose);
      else
         Device := Open (Name, Purpose);
         External := new External_File (Name'Length);
         External.Name := Name;
         External.Device := Device;
         External.Is_Writable := Purpose /= Inspect;
         External.Size := (if Purpose = Replace then 0 else Size (Device));
         Masked := Mask;
         External.Next := In_Use;
         In_Use := External;
         Unmask (Masked);
         Retain (Close_All'Address);
      end if;
      External.Users := External.Users + 1;
      return External;
   end Attach;

   procedure Unlink (External : External_Access) is
      Masked : constant Word := Mask;
      Before : External_Access := In_Use;
   begin
      if Before = External then
         In_Use := External.Next;
      else
         while Before.Next /= External loop
            Before := Before.Next;
         end loop;
         Before.Next := External.Next;
      end if;
      Unmask (Masked);
   end Unlink;

   procedure Release (External : in out External_File) is
   begin
      Drain (External);
      Close (External.Device);
      if External.Is_Temporary and not External.Is_Deleted then
         Delete (External.Name);
      end if;
   end Release;

   procedure Close_All is
      External : External_Access;
   begin
      while In_Use /= null loop
         External := In_Use;
         In_Use := External.Next;
         begin
            Release (External.all);
         exception
            when Device_Error | Name_Error | Use_Error =>
               null;  --  Nobody is left to handle it
         end;
      end loop;
   end Close_All;

   procedure Check_Open (File : Handle) is
   begin
      if File = null then
         raise Status_Error with "the file is not open";
      end if;
   end Check_Open;

   procedure Check_Readable (File : Handle) is
   begin
      if Mode (File) in Out_File | Append_File then
         raise Mode_Error with "the file is not open for input";
      end if;
   end Check_Readable;

   procedure Check_Writable (File : Handle) is
   begin
      if Mode (File) = In_File then
         raise Mode_Error with "the file is not open for output";
      end if;
   end Check_Writable;

   function Intent_Of (Kind : Organisation; Mode : File_Mode) return Intent is
     (if Mode = In_File then Inspect elsif Mode = Out_File and Kind = Sequential then Replace else Update);

   procedure Establish
     (File : in out Handle; Kind : Organisation; Mode : File_Mode; Name, Form : String; Purpose : Intent)
   is
      External : External_Access;
   begin
      if File /= null then
         raise Status_Error with "the file is already open";
      elsif Name = "" then
         raise Name_Error with "the file name is empty";
      end if;
      External := Attach (Name, Purpose);
      File := new Control'(Form'Length, External, Kind, Mode, (if Mode = Append_File then External.Size else 0), Form);
   end Establish;

   procedure Create (File : in out Handle; Kind : Organisation; Mode : File_Mode; Name, Form : String) is
   begin
      if Name = "" and File = null then
         Establish (File, Kind, Mode, Temporary_Name, Form, Replace);
         File.External.Is_Temporary := True;
      else
         Establish (File, Kind, Mode, Name, Form, Replace);
      end if;
   end Create;

   --  The file is emptied only once it has been found to exist.
   procedure Open (File : in out Handle; Kind : Organisation; Mode : File_Mode; Name, Form : String) is
   begin
      Establish (File, Kind, Mode, Name, Form, Intent_Of (Positional, Mode));
      Prepare (File.External.all, Intent_Of (Kind, Mode));
   end Open;

   procedure Close (File : in out Handle) is
      External : External_Access;
   begin
      Check_Open (File);
      External := File.External;
      Free (File);
      External.Users := External.Users - 1;
      if External.Users > 0 then
         Drain (External.all);
      else
         Unlink (External);
         Release (External.all);
         Free (External);
      end if;
   end Close;

   procedure Delete (File : in out Handle) is
   begin
      Check_Open (File);
      if File.External.Users = 1 then
         File.External.Is_Dirty := False;
         File.External.Is_Temporary := True;
      elsif not File.External.Is_Deleted then
         Delete (File.External.Name);
         File.External.Is_Deleted := True;
      end if;
      Close (File);
   end Delete;

   procedure Reset (File : Handle; Mode : File_Mode) is
   begin
      Check_Open (File);
      Prepare (File.External.all, Intent_Of (File.Kind, Mode));
      File.Position := 0;
      Set_Mode (File, Mode);
   end Reset;

   procedure Set_Mode (File : Handle; Mode : File_Mode) is
   begin
      Check_Open (File);
      Drain (File.External.all);
      Prepare (File.External.all, Intent_Of (Positional, Mode));
      File.Mode := Mode;
      if Mode = Append_File then
         File.Position := File.External.Size;
      end if;
   end Set_Mode;

   procedure Flush (File : Handle) is
   begin
      Check_Writable (File);
      Drain (File.External.all);
   end Flush;

   function Mode (File : Handle) return File_Mode is
   begin
      Check_Open (File);
      return File.Mode;
   end Mode;

   function Name (File : Handle) return String is
   begin
      Check_Open (File);
      return File.External.Name;
   end Name;

   function Form (File : Handle) return String is
   begin
      Check_Open (File);
      return File.Form;
   end Form;

   function Size (File : Handle) return Natural is
   begin
      Check_Open (File);
      return File.External.Size;
   end Size;

   function Position (File : Handle) return Natural is
   begin
      Check_Open (File);
      return File.Position;
   end Position;

   procedure Set_Position (File : Handle; To : Natural) is
   begin
      Check_Open (File);
      File.Position := To;
   end Set_Position;

   function End_Of_File (File : Handle) return Boolean is
   begin
      Check_Readable (File);
      return File.Position >= File.External.Size;
   end End_Of_File;

   --  Brings the byte at Position, which is within the file, into the buffer, and gives its index there.
   function Locate (External : in out External_File; Position : Natural) return Positive is
      Length : Natural;
   begin
      if Position - External.Start not in 0 .. External.Filled - 1 then
         Drain (External);
         Length := Natural'Min (Buffer_Size, External.Size - Position);
         External.Filled := 0;
         Read (External.Device, Position, External.Buffer'Address, Length);
         External.Start := Position;
         External.Filled := Length;
      end if;
      return Position - External.Start + 1;
   end Locate;

   function Peek (File : Handle; Offset : Natural) return Integer is
      External : External_File renames File.External.all;
   begin
      if Offset >= External.Size - File.Position then
         return -1;
      end if;
      return Character'Pos (External.Buffer (Locate (External, File.Position + Offset)));
   end Peek;

   procedure Read (File : Handle; Buffer : Address; Length : Natural; Count : out Natural) is
      Target      : String (1 .. Length) with Import, Address => Buffer;
      First, Part : Positive;
   begin
      Count := 0;
      while not End_Of_File (File) and then Count < Length loop
         First := Locate (File.External.all, File.Position);
         Part := Natural'Min (Length - Count, File.External.Filled - First + 1);
         Target (Count + 1 .. Count + Part) := File.External.Buffer (First .. First + Part - 1);
         Count := Count + Part;
         File.Position := File.Position + Part;
      end loop;
   end Read;

   procedure Write (File : Handle; Buffer : Address; Length : Natural) is
      Source       : String (1 .. Length) with Import, Address => Buffer;
      Done         : Natural := 0;
      Offset, Part : Integer;
   begin
      Check_Writable (File);
      if Length > Natural'Last - File.Position then
         raise Use_Error with "the file would be too large";
      end if;
      while Done < Length loop
         declare
            External : External_File renames File.External.all;
         begin
            Offset := File.Position - External.Start;
            if Offset not in 0 .. Natural'Min (External.Filled, Buffer_Size - 1) then
               Drain (External);
               External.Start := File.Position;
               External.Filled := 0;
               Offset := 0;
            end if;
            Part := Natural'Min (Length - Done, Buffer_Size - Offset);
            External.Buffer (Offset + 1 .. Offset + Part) := Source (Done + 1 .. Done + Part);
            External.Filled := Natural'Max (External.Filled, Offset + Part);
            External.Is_Dirty := True;
            Done := Done + Part;
            File.Position := File.Position + Part;
            External.Size := Natural'Max (External.Size, File.Position);
         end;
      end loop;
   end Write;

   procedure Read_Element (File : Handle; Buffer : Address; Length : Natural) is
      Count : Natural;
   begin
      if End_Of_File (File) then
         raise End_Error;
      end if;
      Read (File, Buffer, Length, Count);
      if Count < Length then
         raise Data_Error with "the file ends within an element";
      end if;
   end Read_Element;

   procedure Write_Element (File : Handle; Buffer : Address; Length, Room : Natural) is
      Zero : aliased constant Byte := 0;
   begin
      Write (File, Buffer, Natural'Min (Length, Room));
      for Padding in Length + 1 .. Room loop
         Write (File, Zero'Address, 1);
      end loop;
   end Write_Element;

end System.Files;
