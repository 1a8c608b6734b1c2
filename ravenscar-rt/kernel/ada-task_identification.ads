--  RM C.7.1

private with System.Contexts;

package Ada.Task_Identification is
   pragma Preelaborate;

   type Task_Id is private;
   pragma Preelaborable_Initialization (Task_Id);
   Null_Task_Id : constant Task_Id;

   function "=" (Left, Right : Task_Id) return Boolean with Inline;

   function Image (T : Task_Id) return String;
   function Current_Task return Task_Id;
   function Environment_Task return Task_Id;

   --  A program that calls it is refused, like one with an abort statement.
   procedure Abort_Task (T : Task_Id) with Import, Convention => Intrinsic, External_Name => "abort_task";

   function Is_Terminated (T : Task_Id) return Boolean;
   function Is_Callable (T : Task_Id) return Boolean;
   function Activation_Is_Complete (T : Task_Id) return Boolean;

private

   type Task_Id is access all System.Contexts.Context;
   Null_Task_Id : constant Task_Id := null;

end Ada.Task_Identification;
