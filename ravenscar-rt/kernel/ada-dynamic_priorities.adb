with Ada.Unchecked_Conversion;
with System.Contexts;  use System.Contexts;
with System.Machine;   use System.Machine;
with System.Scheduler; use System.Scheduler;

package body Ada.Dynamic_Priorities is

   function To_Context is new Ada.Unchecked_Conversion (Task_Id, Context_Access);

   --  A task in a protected action changes its priority as it leaves, through Settle.
   procedure Set_Priority (Priority : System.Any_Priority; T : Task_Id := Task_Identification.Current_Task) is
      Subject : constant Context_Access := To_Context (T);
      Masked  : Word;
   begin
      Retain (Settle'Address);
      if Is_Terminated (T) then
         return;
      end if;
      Masked := Mask;
      Subject.Own := Level_Of (Word (Priority));
      if Subject.Active mod 2 = 1 or else Subject.Activator /= null then
         null;
      elsif Subject.State = Ready then
         Move (Subject, Subject.Own);
      elsif Subject.State /= Running then
         Subject.Active := Subject.Own;
      elsif Subject = Current then
         Set_Level (Subject.Own);
         Yield;
      else
         --  A handler has interrupted it. An interrupt priority masks nothing until it next runs.
         Subject.Active := Subject.Own;
         Dispatch (Subject.Own);
      end if;
      Unmask (Masked);
   end Set_Priority;

   procedure Settle is
      Masked : constant Word := Mask;
   begin
      if Current.Active mod 2 = 0 and then Current.Active /= Current.Own and then Current.Activator = null then
         Set_Level (Current.Own);
         Yield;
      end if;
      Unmask (Masked);
   end Settle;

   function Get_Priority (T : Task_Id := Task_Identification.Current_Task) return System.Any_Priority is
   begin
      if Is_Terminated (T) then
         raise Tasking_Error;
      end if;
      return System.Any_Priority (Priority_Of (To_Context (T).Own));
   end Get_Priority;

end Ada.Dynamic_Priorities;
