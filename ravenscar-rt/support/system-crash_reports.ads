--  What a program says when it dies of an unhandled exception or a processor fault. The tools turn each address
--  on a line that starts with "  at 0x" or "  from 0x" into a subprogram, a file and a line.

with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Crash_Reports is
   pragma Preelaborate;

   procedure Report (Raised : Occurrence) with No_Return;

   --  The same in parts, for an exception that has no occurrence. The call chain is that of the caller.
   procedure Put_Exception (Id, Detail : Word);
   procedure Put_Message (Text, Length : Word);
   procedure Finish_Here (File, Line : Word) with No_Return;

   procedure Last_Chance_Handler (Source : Address)
     with Export, External_Name => "__ada_last_chance_handler", No_Return;

   procedure Call_GNAT_Handler (File, Line : Word) with Export, External_Name => "__ada_gnat_handler_hook";

   --  Frame is the address of the registers that the processor stacked.
   procedure Fault (Frame, Exception_Return : Word) with Export, Convention => C, External_Name => "__ada_fault";

   procedure Put_Task with Export, External_Name => "__ada_report_task_hook";

end System.Crash_Reports;
