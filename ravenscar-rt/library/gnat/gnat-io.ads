--  Console output and input that a preelaborated unit may use.

package GNAT.IO is
   pragma Preelaborate;

   --  Both files are the console.
   type File_Type is limited private;

   function Standard_Output return File_Type;
   function Standard_Error return File_Type;
   procedure Set_Output (File : File_Type) is null;

   procedure Put (X : Integer);
   procedure Put (C : Character);
   procedure Put (S : String);
   procedure Put_Line (S : String);
   procedure New_Line (Spacing : Positive := 1);
   procedure Put (File : File_Type; X : Integer);
   procedure Put (File : File_Type; C : Character);
   procedure Put (File : File_Type; S : String);
   procedure Put_Line (File : File_Type; S : String);
   procedure New_Line (File : File_Type; Spacing : Positive := 1);

   procedure Get (X : out Integer);
   procedure Get (C : out Character);
   procedure Get_Line (Item : out String; Last : out Natural);

private

   type File_Type is null record;

end GNAT.IO;
