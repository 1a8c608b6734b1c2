with System.Crash_Reports;
with System.Exceptions;
with System.Hooks;
with System.Processor; use System.Processor;
with System.Scheduler; use System.Scheduler;

package body System.Tasks is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

   Kernel_Stack_Size : constant := 512;  --  For the alarm, the switch and the report of a fault

   type Stack_Space is array (1 .. Kernel_Stack_Size / 8) of Long_Word;
   Kernel_Stack : Stack_Space with Alignment => 8;

   First_Inactive : Context_Access;  --  The newest first
   Alive          : Word := 0;       --  Activated and not terminated

   procedure Start_Kernel is
      Top : constant Word := Hooks.Interrupt_Stack;
   begin
      Retain (Switch'Address);
      Retain (Crash_Reports.Put_Task'Address);
      Retain (Await_All'Address);
      Retain (Lock_Console'Address);
      Retain (Unlock_Console'Address);
      Has_Started := True;
      Set_Task_Mask (Current.Active);
      Split_Stacks (if Top /= 0 then Top else To_Word (Kernel_Stack'Address) + Kernel_Stack_Size);
   end Start_Kernel;

   procedure Create (Created : Context_Access; Code, Object, Stack, Size, Priority : Word) is
      Start  : constant Word := To_Word (Created.all'Address);
      Masked : Word;
   begin
      for Offset in 0 .. (To_Word (Created.Raised'Address) - Start) / 4 loop
         Store (Start + 4 * Offset, 0);
      end loop;
      Created.State := Inactive;
      Created.Own := (if Priority = Unspecified_Priority then Current.Own else Level_Of (Priority));  --  RM D.1(19)
      Created.Stack_Size := Size;
      Created.Stack_Limit := Stack + Stack_Slack;
      Created.Saved_SP := Initial_Frame (Stack + Stack_Slack + Size, Code, Object);

      Masked := Mask;
      if not Has_Started then
         Start_Kernel;
      end if;
      Created.Next := First_Inactive;
      First_Inactive := Created;
      Unmask (Masked);
   end Create;

   procedure Claim (Object, Size, Name : Word) is
      Each : Context_Access;
   begin
      Check_May_Block;
      Disable_Interrupts;
      Each := First_Inactive;
      while Each /= null loop
         if To_Word (Each.all'Address) - Object < Size then
            Each.Name := Name;
            Each.Activator := Current;
         end if;
         Each := Each.Next;
      end loop;
      Enable_Interrupts;
   end Claim;

   procedure Activate is
      Self   : constant Context_Access := Current;
      Chosen : Context_Access;  --  The oldest first
      Before : Context_Access;
      Each   : Context_Access;
      After  : Context_Access;
   begin
      Disable_Interrupts;
      Each := First_Inactive;
      while Each /= null loop
         After := Each.Next;
         if Each.Activator /= Self then
            Before := Each;
         else
            if Before = null then
               First_Inactive := After;
            else
               Before.Next := After;
            end if;
            Each.Next := Chosen;
            Chosen := Each;
         end if;
         Each := After;
      end loop;

      while Chosen /= null loop
         Each := Chosen;
         Chosen := Each.Next;
         Each.Active := Level'Max (Each.Own, Self.Active);  --  RM D.1(21)
         Self.Activations := Self.Activations + 1;
         Alive := Alive + 1;
         Make_Ready (Each);
      end loop;
      if Self.Activations /= 0 then
         Block;
      end if;
      Enable_Interrupts;

      if Self.Failed_Child then
         Self.Failed_Child := False;
         Exceptions.Reraise (Self.Raised'Address);
      end if;
   end Activate;

   --  Interrupts are masked.
   procedure Release_Activator is
      Activator : constant Context_Access := Current.Activator;
   begin
      Current.Activator := null;
      Activator.Activations := Activator.Activations - 1;
      if Activator.Activations = 0 then
         Make_Ready (Activator);
      end if;
   end Release_Activator;

   procedure Complete_Activation is
   begin
      Disable_Interrupts;
      Release_Activator;
      Set_Level (Current.Own);
      Enable_Interrupts;
   end Complete_Activation;

   --  The Tasking_Error keeps the place and the message of its cause.
   procedure Fail_Activation is
      Activator : constant Context_Access := Current.Activator;
   begin
      Disable_Interrupts;
      Exceptions.Copy (Activator.Raised, Current.Raised);
      Activator.Raised.Id := To_Word (Exceptions.Tasking_Error_Name'Address);
      Activator.Failed_Child := True;
      Enable_Interrupts;
      Hooks.Task_Ending (Has_Exception => True);
      Stop;
   end Fail_Activation;

   procedure Finish is
   begin
      Hooks.Task_Ending (Has_Exception => False);
      Stop;
   end Finish;

   procedure Stop is
   begin
      Disable_Interrupts;
      if Current.Activator /= null then
         Release_Activator;
      end if;
      Current.Completed := True;
      Alive := Alive - 1;
      if Alive = 0 and then Environment.Completed then
         Make_Ready (Environment'Access);
      end if;
      loop
         Block (State => Terminated);
      end loop;
   end Stop;

   procedure Await_All is
   begin
      Disable_Interrupts;
      if Alive /= 0 then
         Environment.Completed := True;
         Block;
      end if;
      Enable_Interrupts;
   end Await_All;

   procedure Set_Main_Priority (Priority : Word) is
   begin
      Environment.Own := Level_Of (Priority);
      Set_Level (Environment.Own);
   end Set_Main_Priority;

   function Is_Callable (Subject : Context_Access) return Boolean is
   begin
      Barrier;
      return not Subject.Completed;
   end Is_Callable;

   function Is_Terminated (Subject : Context_Access) return Boolean is
   begin
      Barrier;
      return Subject.State = Terminated;
   end Is_Terminated;

   function Storage_Size (Subject : Context_Access) return Word is (Subject.Stack_Size);

   Console_User  : Context_Access;
   Console_Level : Level := 0;  --  What its user had before any loan

   procedure Lock_Console is
      Self   : constant Context_Access := Current;
      Masked : constant Word := Mask;
   begin
      while Console_User /= null
        and then Console_User.State = Ready
        and then Self.Active mod 2 = 0
        and then Masked = 0
      loop
         Move (Console_User, Self.Active + 1);
         Let_Interrupts_In;
      end loop;
      if Console_User = null then
         Console_User := Self;
         Console_Level := Self.Active;
      end if;
      Unmask (Masked);
   end Lock_Console;

   procedure Unlock_Console is
      Masked : constant Word := Mask;
   begin
      if Console_User = Current then
         Console_User := null;
         Set_Level (Console_Level);
      end if;
      Unmask (Masked);
      Hooks.Settle_Priority;
   end Unlock_Console;

end System.Tasks;
