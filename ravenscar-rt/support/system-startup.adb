with System.Board;
with System.Contexts; use System.Contexts;
with System.Exceptions;
with System.Hooks;

package body System.Startup is
   pragma Suppress (All_Checks);

   Vector_Table_Offset : constant := 16#E000_ED08#;

   Vectors    : Word with Import, External_Name => "__vectors";
   Heap_Start : Word with Import, External_Name => "__heap_start";

   procedure Elaborate_And_Call_Main with Import, External_Name => "__ada_main";
   procedure Finalize_Objects with Import, External_Name => "__ada_finalize";

   procedure Last_Chance_Handler (Raised : Address)
     with Import, External_Name => "__ada_last_chance_handler", No_Return;

   procedure Unhandled is
   begin
      Hooks.Task_Ending (Has_Exception => True);
      Last_Chance_Handler (Current.Raised'Address);
   end Unhandled;

   procedure Finalize_And_Report is
      Raised : Occurrence;
   begin
      Exceptions.Copy (Raised, Current.Raised);
      begin
         Finalize_Objects;
      exception
         when others =>
            null;
      end;
      Exceptions.Restore (Raised);
      Unhandled;
   end Finalize_And_Report;

   procedure Start is
   begin
      Write_Register (Vector_Table_Offset, To_Word (Vectors'Address));
      Current := Environment'Access;
      Current_Task := Environment'Access;
      Environment.Active := Default_Level;
      Environment.Own := Default_Level;
      Stack_Limit := To_Word (Heap_Start'Address) + Stack_Slack;
      Environment.Stack_Limit := Stack_Limit;
      Board.Initialize;
      Elaborate_And_Call_Main;
      Hooks.Await_Tasks;
      Finalize_Objects;
      Hooks.Task_Ending (Has_Exception => False);
      Halt (Exit_Status);
   end Start;

   procedure Halt (Status : Word) is
      Extended_Exit    : constant := 16#20#;
      Application_Exit : constant := 16#2_0026#;

      function Semihost (Operation, Argument : Word) return Word
        with Import, Convention => Intrinsic, External_Name => "semihosting";

      type Exit_Request is record
         Reason, Status : Word;
      end record;

      Request : Exit_Request with Volatile;
      Ignored : Word;
   begin
      Disable_Interrupts;
      Hooks.Close_Files;
      Board.Flush;
      Request.Reason := Application_Exit;
      Request.Status := Status;
      Ignored := Semihost (Extended_Exit, To_Word (Request'Address));
      Board.Stop (Integer (Status mod 256));
      loop
         Wait_For_Interrupt;
      end loop;
   end Halt;

end System.Startup;
