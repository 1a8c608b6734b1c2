--  Preemptive dispatching by fixed priorities, first in first out within each (RM D.2.3).
--
--  The ready tasks are one list in the order in which they are to run. The running task is not in it, so it can change
--  its own level with one store. There is no idle task: a task that blocks sleeps on its own stack until one is ready.

with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Scheduler is
   pragma Preelaborate;

   function Level_Of (Priority : Word) return Level is (2 * (Priority + 1)) with Inline_Always;
   function Priority_Of (Active : Level) return Word is (Active / 2 - 1) with Inline_Always;

   --  Raises Program_Error during a protected action (RM 9.5.1(8), H.5).
   procedure Check_May_Block with Inline;
   procedure Refuse_To_Block with No_Return, No_Inline;

   --  Interrupts are masked for these four.

   --  Wakes a task, behind the ready tasks of its own priority unless it was preempted.
   procedure Make_Ready (Woken : Context_Access; Preempted : Boolean := False) with No_Inline;

   --  Returns once Make_Ready has been called for the current task and its turn has come.
   procedure Block (State : Task_State := Blocked) with No_Inline;

   --  Goes behind the ready tasks of the same priority.
   procedure Yield;

   --  Changes the level of a ready task, which goes behind those that it then equals.
   procedure Move (Moved : Context_Access; Active : Level);

   --  Changes the level of the current task or handler, with the interrupt mask, and dispatches.
   procedure Set_Level (Active : Level) with No_Inline;

   --  Switches if a ready task is above this level, which the caller has just gone down to.
   procedure Dispatch (Active : Level) with Inline_Always;

   function Switch (Saved_SP : Word) return Word with Export, Convention => C, External_Name => "__ada_switch_context";

private

   First_Ready : Context_Access;

end System.Scheduler;
