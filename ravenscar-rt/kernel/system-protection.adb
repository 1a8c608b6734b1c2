with System.Exceptions;
with System.Hooks;
with System.Processor; use System.Processor;
with System.Scheduler; use System.Scheduler;

package body System.Protection is
   pragma Suppress (All_Checks);

   procedure Change_Level (Active : Level; Ceiling : Word) with Inline_Always;

   procedure Change_Level (Active : Level; Ceiling : Word) is
   begin
      if Ceiling >= Word (Interrupt_Priority'First) then
         Set_Level (Active);
      else
         Current.Active := Active;
      end if;
   end Change_Level;

   procedure Refuse_Caller with No_Return, No_Inline;

   procedure Refuse_Caller is
   begin
      Exceptions.Fail (Exceptions.Ceiling_Violation);
   end Refuse_Caller;

   procedure Lock (Object : Control_Access; Ceiling : Word) is
      Outer : constant Level := Current.Active;
      Inner : constant Level := Level_Of (Ceiling) + 1;
   begin
      if Outer > Inner then
         Refuse_Caller;
      end if;
      Change_Level (Inner, Ceiling);
      Barrier;
      if Object.Outer /= 0 then  --  The caller is in this object already, so its level has not changed
         Refuse_To_Block;
      end if;
      Object.Outer := Outer;
   end Lock;

   procedure Unlock (Object : Control_Access; Ceiling : Word) is
      Outer : constant Level := Object.Outer;
   begin
      Object.Outer := 0;
      Barrier;
      Change_Level (Outer, Ceiling);
      if Ceiling < Word (Interrupt_Priority'First) then
         Dispatch (Outer);
      end if;
      Hooks.Settle_Priority;
   end Unlock;

   procedure Prepare (Item : Call_Access) is
   begin
      Check_May_Block;
      Item.Caller := Current;
      Item.Urgency := Current.Active;
      Item.State := Pending;
   end Prepare;

   procedure Await (Item : Call_Access) is
   begin
      Disable_Interrupts;
      if Item.State = Pending then
         Block;
      end if;
      Enable_Interrupts;
      if Item.State = Failed then
         Exceptions.Reraise (Item.Raised'Address);
      end if;
   end Await;

   --  The caller may be the current task, or may have been preempted on its way to Await.
   procedure Release (Item : Call_Access; Outcome : Call_State) is
      Caller : constant Context_Access := Item.Caller;
      Masked : constant Word := Mask;
   begin
      Item.State := Outcome;
      if Caller.State = Blocked then
         Make_Ready (Caller);
      end if;
      Unmask (Masked);
   end Release;

   procedure Complete (Item : Call_Access) is
   begin
      Release (Item, Done);
   end Complete;

   procedure Fail (Item : Call_Access) is
      pragma Optimize (Space);
   begin
      Exceptions.Copy (Item.Raised, Current.Raised);
      Release (Item, Failed);
   end Fail;

   procedure Refuse (Item : Call_Access; Reason : Word) with Inline_Always;

   procedure Refuse (Item : Call_Access; Reason : Word) is
   begin
      Exceptions.Set_Check_Failure (Reason, File => 0, Line => 0);
      Fail (Item);
   end Refuse;

   --  RM D.4(10-14)
   function Precedes (Left, Right : Call_Access) return Boolean is
     (if Left.Urgency /= Right.Urgency then Left.Urgency > Right.Urgency
      elsif Left.Number /= Right.Number then Left.Number < Right.Number
      else Left.Index < Right.Index);

   procedure Enqueue (Object : Control_Access; Item : Call_Access; Limit : Word; By_Priority : Boolean) is
      Before : Call_Access;
      After  : Call_Access := Object.First;
   begin
      if Limit /= Word'Last and then (After /= null or else Limit = 0)
        and then Count (Object, Item.Number, Item.Index) >= Limit
      then
         Refuse (Item, Exceptions.Queue_Full);
         return;
      end if;
      while After /= null and then not (By_Priority and then Precedes (Item, After)) loop
         Before := After;
         After := After.Next;
      end loop;
      Item.Next := After;
      if Before = null then
         Object.First := Item;
      else
         Before.Next := Item;
      end if;
   end Enqueue;

   procedure Serve (Object : Control_Access; Item : Call_Access) is
      Each : Call_Access := Object.First;
   begin
      Object.Serving := Item;
      if Each = Item then
         Object.First := Item.Next;
         return;
      end if;
      while Each /= null loop
         if Each.Next = Item then
            Each.Next := Item.Next;
         end if;
         Each := Each.Next;
      end loop;
   end Serve;

   procedure Fail_All (Object : Control_Access; Item : Call_Access) is
      Each : Call_Access := Item;
   begin
      while Each /= null loop
         Serve (Object, Each);
         Refuse (Each, Exceptions.Barrier_Raised);
         Each := Object.First;
      end loop;
   end Fail_All;

   --  An exception may be on its way through the scope that is being left, so the current occurrence is kept.
   procedure Fail_Queued_Calls (Object : Control_Access) with No_Inline;

   procedure Fail_Queued_Calls (Object : Control_Access) is
      Propagating : Occurrence;
      Masked      : Word;
      Item        : Call_Access;
   begin
      Exceptions.Copy (Propagating, Current.Raised);
      Masked := Mask;
      while Object.First /= null loop
         Item := Object.First;
         Object.First := Item.Next;
         Refuse (Item, Exceptions.Other_Program_Error);
      end loop;
      Unmask (Masked);
      Exceptions.Copy (Current.Raised, Propagating);
   end Fail_Queued_Calls;

   procedure Dismiss_Callers (Object : Control_Access) is
   begin
      if Object.First /= null then
         Fail_Queued_Calls (Object);
      end if;
   end Dismiss_Callers;

   function Count (Object : Control_Access; Number : Word; Index : Integer) return Word is
      Each   : Call_Access := Object.First;
      Result : Word := 0;
   begin
      while Each /= null loop
         if Each.Number = Number and then Each.Index = Index then
            Result := Result + 1;
         end if;
         Each := Each.Next;
      end loop;
      return Result;
   end Count;

end System.Protection;
