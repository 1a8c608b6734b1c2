with System.Clocks;
with System.Exceptions;
with System.Hooks;
with System.Processor; use System.Processor;

package body System.Scheduler is
   pragma Suppress (All_Checks);

   procedure Refuse_To_Block is
   begin
      Exceptions.Fail (Exceptions.Blocking_Operation);
   end Refuse_To_Block;

   procedure Check_May_Block is
   begin
      if Current.Active mod 2 = 1 then
         Refuse_To_Block;
      end if;
   end Check_May_Block;

   procedure Make_Ready (Woken : Context_Access; Preempted : Boolean := False) is
      Active : constant Level := Woken.Active;
      Before : Context_Access;
      After  : Context_Access := First_Ready;
   begin
      while After /= null and then After.Active >= Active + Boolean'Pos (Preempted) loop
         Before := After;
         After := After.Next;
      end loop;
      Woken.State := Ready;
      Woken.Next := After;
      if Before /= null then
         Before.Next := Woken;
      else
         First_Ready := Woken;
         if Active > Current_Task.Active then  --  RM D.2.3(9)
            Request_Switch;
         end if;
      end if;
   end Make_Ready;

   procedure Block (State : Task_State := Blocked) is
      Self : constant Context_Access := Current_Task;
   begin
      Hooks.Account (Self);
      Self.State := State;
      loop
         if First_Ready = Self then
            Hooks.Account (null);
            First_Ready := Self.Next;
            Self.State := Running;
            Set_Task_Mask (Self.Active);
            return;
         elsif First_Ready /= null then
            Request_Switch;
         else
            Set_Task_Mask (Default_Level);
            Clocks.Sleep;
         end if;
         Let_Interrupts_In;
         exit when Self.State = Running;
      end loop;
   end Block;

   procedure Yield is
   begin
      Make_Ready (Current_Task);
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
         Switch_Now;
      end if;
   end Dispatch;

   procedure Set_Level (Active : Level) is
      Masked : constant Word := Mask;
   begin
      Current.Active := Active;
      if Current = Current_Task then
         Set_Task_Mask (Active);
         Dispatch (Active);
      else
         Set_Handler_Mask (Hardware_Priority (Active));
      end if;
      Unmask (Masked);
   end Set_Level;

   --  A request may be stale by the time that it is taken, so the decision is made here.
   function Switch (Saved_SP : Word) return Word is
      Outgoing : constant Context_Access := Current_Task;
      Incoming : Context_Access;
   begin
      Disable_Interrupts;
      Incoming := First_Ready;
      if Incoming = null or else (Outgoing.State = Running and then Incoming.Active <= Outgoing.Active) then
         Enable_Interrupts;
         return Saved_SP;
      end if;

      Hooks.Account (if Outgoing.State = Running then Outgoing else null);
      Outgoing.Saved_SP := Saved_SP;
      First_Ready := Incoming.Next;
      Current_Task := Incoming;
      Current := Incoming;
      Stack_Limit := Incoming.Stack_Limit;
      if Outgoing.State = Running then
         Make_Ready (Outgoing, Preempted => True);
      end if;
      Incoming.State := Running;
      if (Outgoing.Active or Incoming.Active) >= Interrupt_Level then
         Set_Task_Mask (Incoming.Active);
      end if;
      Enable_Interrupts;
      return Incoming.Saved_SP;
   end Switch;

end System.Scheduler;
