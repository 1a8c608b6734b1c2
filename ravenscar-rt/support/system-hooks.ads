--  The places where one part of the run-time calls another only if the program has it. Each of these does nothing,
--  unless the procedure exported under the same name followed by "_hook" is in the program: then it calls that.
--  So no feature costs a program that does not use it, and the call graph has no indirect calls of the run-time's own.

with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Hooks is
   pragma Preelaborate;

   procedure Enable_Handlers with Export, External_Name => "__ada_enable_handlers";
   procedure Await_Tasks with Export, External_Name => "__ada_await_tasks";

   procedure Close_Files with Export, External_Name => "__ada_close_files";

   procedure Lock_Console with Export, External_Name => "__ada_lock_console";
   procedure Unlock_Console with Export, External_Name => "__ada_unlock_console";

   --  The current task is ending, with an exception or without. Does not return if a task other than the environment
   --  task has an exception and a termination handler.
   procedure Task_Ending (Has_Exception : Boolean) with Export, External_Name => "__ada_task_ending";

   --  Charges the time since the last call to a task, if there is one. Interrupts are masked.
   procedure Account (User : Context_Access) with Export, External_Name => "__ada_account";

   --  Names the current task in a crash report.
   procedure Report_Task with Export, External_Name => "__ada_report_task";

   --  Bound if the program exports a last-chance handler under GNAT's name.
   procedure GNAT_Handler (File, Line : Word) with Export, External_Name => "__ada_gnat_handler";

   --  The top of a stack that is large enough for a program's own handlers, or 0 if it has none.
   function Interrupt_Stack return Word with Export, External_Name => "__ada_interrupt_stack";

   --  A protected action is over, in which the current task's base priority may have been changed.
   procedure Settle_Priority with Export, External_Name => "__ada_settle_priority";

   --  The alarm has rung.
   procedure Wake_Tasks with Export, External_Name => "__ada_wake_tasks";
   procedure Run_Events with Export, External_Name => "__ada_run_events";

end System.Hooks;
