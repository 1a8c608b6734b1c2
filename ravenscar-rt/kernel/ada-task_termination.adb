with Ada.Unchecked_Conversion;
with System.Contexts; use System.Contexts;
with System.Exceptions;
with System.Machine;  use System.Machine;
with System.Tasks;

package body Ada.Task_Termination is

   subtype Task_Id is Ada.Task_Identification.Task_Id;

   function To_Context is new Ada.Unchecked_Conversion (Task_Id, Context_Access);
   function To_Pair is new Ada.Unchecked_Conversion (Termination_Handler, Long_Word);
   function To_Handler is new Ada.Unchecked_Conversion (Long_Word, Termination_Handler);

   function Living_Context (T : Task_Id) return Context_Access is
   begin
      if Ada.Task_Identification.Is_Terminated (T) then
         raise Tasking_Error;
      end if;
      return To_Context (T);
   end Living_Context;

   --  A handler takes two words, so it is read and written with interrupts masked.

   procedure Set_Dependents_Fallback_Handler (Handler : Termination_Handler) is
      Masked : constant Word := Mask;
   begin
      Retain (Task_Ending'Address);
      Current_Task.Fallback := To_Pair (Handler);
      Unmask (Masked);
   end Set_Dependents_Fallback_Handler;

   function Current_Task_Fallback_Handler return Termination_Handler is (To_Handler (Current_Task.Fallback));

   procedure Set_Specific_Handler (T : Task_Id; Handler : Termination_Handler) is
      Subject : constant Context_Access := Living_Context (T);
      Masked  : constant Word := Mask;
   begin
      Retain (Task_Ending'Address);
      Subject.Final_Handler := To_Pair (Handler);
      Unmask (Masked);
   end Set_Specific_Handler;

   function Specific_Handler (T : Task_Id) return Termination_Handler is
      Subject : constant Context_Access := Living_Context (T);
      Masked  : constant Word := Mask;
      Result  : constant Long_Word := Subject.Final_Handler;
   begin
      Unmask (Masked);
      return To_Handler (Result);
   end Specific_Handler;

   procedure Task_Ending (Has_Exception : Boolean) is
      Self    : constant Context_Access := Current;
      Masked  : constant Word := Mask;
      Handler : Termination_Handler := To_Handler (Self.Final_Handler);
      Raised  : Ada.Exceptions.Exception_Occurrence;
   begin
      if Handler = null and then Self /= Environment'Access then
         Handler := To_Handler (Environment.Fallback);
      end if;
      Unmask (Masked);
      if Handler = null then
         return;
      elsif Has_Exception then
         System.Exceptions.Save_Occurrence (Raised'Address);
      end if;
      begin
         Handler
           ((if Has_Exception then Unhandled_Exception else Normal), Ada.Task_Identification.Current_Task, Raised);
      exception
         when others =>
            null;  --  RM C.7.3(17)
      end;
      if Self /= Environment'Access then
         System.Tasks.Stop;
      end if;
   end Task_Ending;

end Ada.Task_Termination;
