--  RM C.7.3. Every task depends on the environment task, so only that task's fall-back handler ever applies.

with Ada.Exceptions;
with Ada.Task_Identification;

package Ada.Task_Termination is
   pragma Preelaborate;

   type Cause_Of_Termination is (Normal, Abnormal, Unhandled_Exception);

   type Termination_Handler is access protected procedure
     (Cause : Cause_Of_Termination; T : Ada.Task_Identification.Task_Id; X : Ada.Exceptions.Exception_Occurrence);

   procedure Set_Dependents_Fallback_Handler (Handler : Termination_Handler);
   function Current_Task_Fallback_Handler return Termination_Handler;

   procedure Set_Specific_Handler (T : Ada.Task_Identification.Task_Id; Handler : Termination_Handler);
   function Specific_Handler (T : Ada.Task_Identification.Task_Id) return Termination_Handler;

private

   procedure Task_Ending (Has_Exception : Boolean) with Export, External_Name => "__ada_task_ending_hook";

end Ada.Task_Termination;
