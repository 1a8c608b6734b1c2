--  The creation, activation and termination of tasks (RM 9.1-9.3). Every task depends on the environment task.

with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Tasks is
   pragma Preelaborate;

   Unspecified_Priority : constant Word := Word'Last;

   --  Prepares a task that will call Code (Object). Its stack has Stack_Slack bytes more than Size, a multiple of 8.
   procedure Create (Created : Context_Access; Code, Object, Stack, Size, Priority : Word)
     with Export, External_Name => "__ada_create_task";

   --  Names the inactive tasks that lie in an object, and chooses them for the caller's next Activate.
   procedure Claim (Object, Size, Name : Word) with Export, External_Name => "__ada_claim_tasks", No_Inline;

   --  Waits for the chosen tasks to be activated. Raises Tasking_Error if one of them failed.
   procedure Activate with Export, External_Name => "__ada_activate_tasks";

   --  A task's body calls one of the first two after its declarations, and the last after its finalization.
   procedure Complete_Activation with Export, External_Name => "__ada_complete_activation";
   procedure Fail_Activation with Export, External_Name => "__ada_fail_activation", No_Return;
   procedure Finish with Export, External_Name => "__ada_finish_task", No_Return;

   --  Terminates the current task without calling a termination handler.
   procedure Stop with No_Return;

   procedure Set_Main_Priority (Priority : Word) with Export, External_Name => "__ada_set_main_priority";

   function Is_Callable (Subject : Context_Access) return Boolean with Export, External_Name => "__ada_task_callable";
   function Is_Terminated (Subject : Context_Access) return Boolean
     with Export, External_Name => "__ada_task_terminated";
   function Storage_Size (Subject : Context_Access) return Word
     with Export, External_Name => "__ada_task_storage_size";

   procedure Await_All with Export, External_Name => "__ada_await_tasks_hook";

   --  A task that finds the console in use lends its priority to the user. A protected action or a handler, which
   --  cannot wait, writes at once.
   procedure Lock_Console with Export, External_Name => "__ada_lock_console_hook";
   procedure Unlock_Console with Export, External_Name => "__ada_unlock_console_hook";

   --  Whether handlers have a stack of their own.
   Has_Started : Boolean := False;

end System.Tasks;
