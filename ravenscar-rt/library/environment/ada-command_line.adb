with System.Machine;
use System.Machine;
with System.Semihosting;
with System.Startup;

package body Ada.Command_Line is

   --  Word number 0 is the command. One that is not there is empty.
   function Word_At (Number : Natural) return String is
      NUL         : constant Character := Character'Val (0);
      Line        : String (1 .. 512) := (others => NUL) with Volatile;
      First, Next : Positive := 1;
   begin
      if System.Semihosting.Request (System.Semihosting.Command_Line, To_Word (Line'Address), Line'Length - 1) /= 0 then
         return "";
      end if;
      for Count in 0 .. Natural'Min (Number, Line'Length) loop
         while Line (Next) = ' ' loop
            Next := Next + 1;
         end loop;
         First := Next;
         while Line (Next) not in ' ' | NUL loop
            Next := Next + 1;
         end loop;
      end loop;
      return Result : constant String (1 .. Next - First) := Line (First .. Next - 1);
   end Word_At;

   function Argument_Count return Natural is
      Count : Natural := 0;
   begin
      while Word_At (Count + 1) /= "" loop
         Count := Count + 1;
      end loop;
      return Count;
   end Argument_Count;

   function Argument (Number : Positive) return String is
   begin
      return Result : constant String := Word_At (Number) do
         if Result = "" then
            raise Constraint_Error with "there is no such argument";
         end if;
      end return;
   end Argument;

   function Command_Name return String is (Word_At (0));

   procedure Set_Exit_Status (Code : Exit_Status) is
   begin
      System.Startup.Exit_Status := Word'Mod (Code);
   end Set_Exit_Status;

end Ada.Command_Line;
