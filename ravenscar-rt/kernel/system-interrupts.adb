with Ada.Unchecked_Conversion;
with System.Contexts; use System.Contexts;
with System.Exceptions;
with System.Processor;
with System.Scheduler;
with System.Tasks;

package body System.Interrupts is
   pragma Suppress (All_Checks);

   procedure Last_Chance_Handler (Raised : Address)
     with Import, External_Name => "__ada_last_chance_handler", No_Return;

   First_External_Vector : constant := 16;

   type Attachment_Table is array (Interrupt_Number) of Attachment;
   Attachments : Attachment_Table;

   First_Registered : Registration_Access;

   --  The secondary stack of each priority outlives a handler, so that only the first takes from the heap.
   type Chunk_Table is array (Word range Word (Interrupt_Priority'First) .. Word (Interrupt_Priority'Last)) of Word;
   First_Chunks : Chunk_Table;

   type Stack_Space is array (1 .. Board_Parameters.Interrupt_Stack_Size / 8) of Long_Word;
   Stack : Stack_Space with Alignment => 8;

   function Stack_Top return Word is (To_Word (Stack'Address) + 8 * Stack_Space'Length);

   function Attachment_Of (Interrupt : Interrupt_Number) return Attachment is (Attachments (Interrupt));

   procedure Set (Interrupt : Interrupt_Number; Item : Attachment) is
      Masked : constant Word := Mask;
   begin
      Retain (Take_Interrupt'Address);
      Attachments (Interrupt) := Item;
      if Item.Action = null then
         Processor.Disable (Interrupt);
      else
         Processor.Enable (Interrupt, Scheduler.Level_Of (Item.Ceiling));
      end if;
      Unmask (Masked);
   end Set;

   procedure Check_Ceiling (Ceiling : Word) is
   begin
      if Ceiling < Word (Interrupt_Priority'First) then  --  RM C.3.1(11)
         Exceptions.Fail (Exceptions.Ceiling_Violation);
      end if;
   end Check_Ceiling;

   procedure Attach (Interrupt : Word; Action : Handler; Ceiling : Word; Deferred : Boolean) is
   begin
      Check_Ceiling (Ceiling);
      if Deferred then
         Retain (Enable_All'Address);
         Attachments (Interrupt) := (Action, Ceiling, Is_Static => True);
      else
         Set (Interrupt, (Action, Ceiling, Is_Static => True));
      end if;
   end Attach;

   procedure Enable_All is
   begin
      for Interrupt in Interrupt_Number loop
         if Attachments (Interrupt).Action /= null then
            Set (Interrupt, Attachments (Interrupt));
         end if;
      end loop;
   end Enable_All;

   function Code_Of (Action : Handler) return Word is
      function To_Pair is new Ada.Unchecked_Conversion (Handler, Long_Word);
   begin
      return Low (To_Pair (Action));
   end Code_Of;

   procedure Register (Item : Registration_Access; Action : Handler; Ceiling : Word) is
      Masked : Word;
   begin
      Check_Ceiling (Ceiling);
      Masked := Mask;
      if Item.Code = 0 then
         Item.all := (Next => First_Registered, Code => Code_Of (Action), Ceiling => Ceiling);
         First_Registered := Item;
      end if;
      Item.Ceiling := Word'Min (Item.Ceiling, Ceiling);
      Unmask (Masked);
   end Register;

   function Registered_Ceiling (Action : Handler) return Word is
      Each : Registration_Access := First_Registered;
   begin
      while Each /= null and then Each.Code /= Code_Of (Action) loop
         Each := Each.Next;
      end loop;
      return (if Each = null then 0 else Each.Ceiling);
   end Registered_Ceiling;

   procedure Call_As_Handler (Argument, Priority : Word) is
      function Handler_Mask return Word with Import, Convention => Intrinsic, External_Name => "read_basepri";

      --  Its frame is large enough to be checked, so it is entered once the limit is that of this stack.
      procedure Call (Argument, Priority, Limit : Word) with No_Inline;

      procedure Call (Argument, Priority, Limit : Word) is
         Interrupted : constant Context_Access := Current;
         Own         : aliased Context;
      begin
         Own.Stack_Limit := Limit;
         Own.Top := 0;
         Own.Base := 0;
         Own.Size := 0;
         Own.First_Chunk := First_Chunks (Priority);
         Own.Name := 0;
         Own.Active := Scheduler.Level_Of (Priority) + 1;
         Processor.Barrier;
         Current := Own'Unchecked_Access;
         begin
            Action (Argument);
         exception
            when Storage_Error =>
               Last_Chance_Handler (Own.Raised'Address);
            when others =>
               null;
         end;
         First_Chunks (Priority) := Own.First_Chunk;
         Current := Interrupted;
      end Call;

      Outer_Mask  : constant Word := Handler_Mask;
      Outer_Limit : constant Word := Stack_Limit;
      Own_Limit   : constant Word := To_Word (Stack'Address) + Stack_Slack;
      Limit       : constant Word := (if Tasks.Has_Started then Own_Limit else Environment.Stack_Limit);
   begin
      Retain (Stack_Top'Address);
      Stack_Limit := Limit;
      Call (Argument, Priority, Limit);
      Processor.Set_Handler_Mask (Outer_Mask);
      --  The handler may have moved the end of the heap, and with it the environment task's limit.
      Stack_Limit := (if Outer_Limit = Own_Limit then Outer_Limit else Current.Stack_Limit);
   end Call_As_Handler;

   procedure Call_Attached (Interrupt : Word) is
      Action : Handler;
   begin
      Disable_Interrupts;
      Action := Attachments (Interrupt).Action;
      Enable_Interrupts;
      if Action /= null then
         Action.all;
      end if;
   end Call_Attached;

   procedure Call_Handler is new Call_As_Handler (Call_Attached);

   procedure Take_Interrupt is
      Interrupt : constant Word := Active_Vector - First_External_Vector;
   begin
      Call_Handler (Interrupt, Word'Max (Attachments (Interrupt).Ceiling, Word (Interrupt_Priority'First)));
   end Take_Interrupt;

end System.Interrupts;
