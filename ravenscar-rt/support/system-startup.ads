--  The life of the environment task (RM 10.2), from reset to the end of the program.

with System.Machine; use System.Machine;

package System.Startup is
   pragma Preelaborate;

   procedure Start with Export, External_Name => "__ada_start", No_Return;

   --  Ends the program because the body of the current task has propagated an exception.
   procedure Unhandled with Export, External_Name => "__ada_unhandled", No_Return;

   --  The same for the environment task, which does not wait for the others: they may never end.
   procedure Finalize_And_Report with Export, External_Name => "__ada_main_unhandled", No_Return;

   procedure Halt (Status : Word) with Export, Convention => C, External_Name => "exit", No_Return;

   --  What a normal end gives to Halt.
   Exit_Status : Word := 0;

end System.Startup;
