with System.Exceptions;
with System.Machine;   use System.Machine;
with System.Scheduler; use System.Scheduler;

package body Ada.Synchronous_Task_Control is
   pragma Suppress (All_Checks);

   use System.Contexts;

   procedure Set_True (S : in out Suspension_Object) is
      Masked  : constant Word := Mask;
      Waiting : constant Context_Access := S.Waiting;
   begin
      if Waiting = null then
         S.State := True;
      else
         S.Waiting := null;
         Make_Ready (Waiting);
      end if;
      Unmask (Masked);
   end Set_True;

   procedure Set_False (S : in out Suspension_Object) is
   begin
      S.State := False;
   end Set_False;

   function Current_State (S : Suspension_Object) return Boolean is (S.State);

   procedure Suspend_Until_True (S : in out Suspension_Object) is
   begin
      Check_May_Block;
      Disable_Interrupts;
      if S.State then
         S.State := False;
      elsif S.Waiting = null then
         S.Waiting := Current;
         Block;
      else
         Enable_Interrupts;
         System.Exceptions.Fail (System.Exceptions.Queue_Full);
      end if;
      Enable_Interrupts;
   end Suspend_Until_True;

end Ada.Synchronous_Task_Control;
