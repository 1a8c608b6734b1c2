with System.Clocks;
with System.Exceptions;
with System.Hooks;
with System.Processor; use System.Processor;

package body System.Scheduler is
   pragma Suppress (All_Checks);

   procedure Check_May_Block is
   begin
      if Current.Active mod 2 = 1 then
         Exceptions.Fail (Exceptions.Blocking_Operation);
      end if;
   end Check_May_Block;

   --  Puts a task before the first ready one that is below the level.
   procedure Insert (Added : Context_Access; Active : Level) is
      Before : Context_Access;
      After  : Context_Access := First_Ready;
   begin
      while After /= null and then After.Active >= Active loop
         Before := After;
         After := After.Next;
      end loop;
      Added.State := Ready;
      Added.Next := After;
      if Before = null then
         First_Ready := Added;
      else
         Before.Next := Added;
      end if;
   end Insert;

   procedure Make_Ready (Woken : Context_Access) is
   begin
      Insert (Woken, Woken.Active);
      if Woken.Active > Current_Task.Active then  --  RM D.2.3(9)
         Request_Switch;
      end if;
   end Make_Ready;

   procedure Run_First with Inline;

   procedure Run_First is
      First : constant Context_Access := First_Ready;
   begin
      First_Ready := First.Next;
      First.State := Running;
      Current_Task := First;
      Current := First;
      Stack_Limit := First.Stack_Limit;
      Set_Task_Mask (Hardware_Priority (First.Active));
   end Run_First;

   procedure Block (State : Task_State := Blocked) is
      Self : constant Context_Access := Current_Task;
   begin
      Hooks.Account (Self);
      Self.State := State;
      loop
         if First_Ready = Self then
            Hooks.Account (null);
            Run_First;
            return;
         elsif First_Ready /= null then
            Request_Switch;
         else
            Set_Task_Mask (0);
            Clocks.Sleep;
         end if;
         Let_Interrupts_In;
         exit when Self.State = Running;
      end loop;
   end Block;

   procedure Yield is
   begin
      Insert (Current_Task, Current_Task.Active);
      Block (State => Ready);
   end Yield;

   procedure Move (Moved : Context_Access; Active : Level) is
      Before : Context_Access := First_Ready;
   begin
      if Before = Moved then
         First_Ready := Moved.Next;
      else
         while Before.Next /= Moved loop
            Before := Before.Next;
         end loop;
         Before.Next := Moved.Next;
      end if;
      Moved.Active := Active;
      Make_Ready (Moved);
   end Move;

   procedure Dispatch (Active : Level) is
      First : Context_Access;
   begin
      Barrier;
      First := First_Ready;
      if First /= null and then First.Active > Active then
         Request_Switch;
      end if;
   end Dispatch;

   procedure Set_Level (Active : Level) is
      Masked : constant Word := Mask;
   begin
      Current.Active := Active;
      if Current = Current_Task then
         Set_Task_Mask (Hardware_Priority (Active));
         Dispatch (Active);
      else
         Set_Handler_Mask (Hardware_Priority (Active));
      end if;
      Unmask (Masked);
   end Set_Level;

   --  A request may be stale by the time that it is taken, so the decision is made here.
   function Switch (Saved_SP : Word) return Word is
      Outgoing : constant Context_Access := Current_Task;
      Result   : Word;
   begin
      Disable_Interrupts;
      Outgoing.Saved_SP := Saved_SP;
      if First_Ready /= null and then (Outgoing.State /= Running or else First_Ready.Active > Outgoing.Active) then
         Hooks.Account (if Outgoing.State = Running then Outgoing else null);
         if Outgoing.State = Running then
            Insert (Outgoing, Outgoing.Active + 1);  --  At the head of its priority's queue
         end if;
         Run_First;
      end if;
      Result := Current_Task.Saved_SP;
      Enable_Interrupts;
      return Result;
   end Switch;

end System.Scheduler;
