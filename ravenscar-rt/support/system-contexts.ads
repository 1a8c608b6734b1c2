--  The state that belongs to a thread of control: the environment task, another task, or an interrupt handler.

with System.Machine; use System.Machine;

package System.Contexts is
   pragma Preelaborate;

   Max_Message_Length : constant := 200;  --  RM 11.4.1(18)

   No_Message : constant := Max_Message_Length + 1;

   type Occurrence is record
      Id      : Word;  --  The address of the exception's name; 0 in Null_Occurrence
      File    : Word;  --  The address of a name, or 0
      Line    : Word;
      Detail  : Word;  --  The message's length; No_Message; or above that, the address of a name for a failed check
      Message : String (1 .. Max_Message_Length);
   end record
     with Convention => C;

   --  An active priority P is the level 2 * (P + 1), and one more during a protected action. No level is 0.
   subtype Level is Word;

   Default_Level   : constant := 2 * (Default_Priority + 1);
   Interrupt_Level : constant := 2 * (Interrupt_Priority'First + 1);  --  The lowest that masks an interrupt

   type Task_State is (Running, Ready, Blocked, Inactive, Terminated);

   type Call_Chain is array (Word range 1 .. 12) of Word;

   type Context;
   type Context_Access is access all Context;

   --  frontend/layout/control-blocks.ts knows the size.
   type Context is record
      Saved_SP    : Word;  --  While another task runs
      Stack_Limit : Word;

      --  The secondary stack. Base and Size describe the chunk last allocated from, which Top may have left.
      Top, Base, Size : Word;
      First_Chunk     : Word;

      Name : Word;  --  The address of a name; 0 for the environment task

      --  The kernel's part.
      State         : Task_State;
      Completed     : Boolean;
      Failed_Child  : Boolean;         --  The activation of a task by this one failed
      Active        : Level;
      Own           : Level;           --  Of the base priority
      Next          : Context_Access;  --  In the one queue that its state puts it in
      Activator     : Context_Access;  --  Until its activation is over
      Activations   : Word;            --  Those that it is waiting for
      Stack_Size    : Word;
      Due           : Long_Word;       --  The end of its delay
      Time_Used     : Long_Word;
      Final_Handler : Long_Word;       --  These two are of Ada.Task_Termination.Termination_Handler
      Fallback      : Long_Word;

      --  The return addresses of the frames that the current exception has reached, and the last one's stack pointer.
      Chain_Length, Chain_SP : Word;

      Raised : aliased Occurrence;
      Chain  : Call_Chain;
   end record
     with Convention => C;

   pragma Compile_Time_Error (Context'Size > 8 * 360, "a task object has no room for a context");

   Environment : aliased Context;

   Current      : Context_Access;  --  A handler's while one runs
   Current_Task : Context_Access;

   --  Current.Stack_Limit, where the prologues of checked subprograms find it.
   Stack_Limit : Word := 0 with Export, External_Name => "__ada_stack_limit";

   --  How far above the end of a stack its limit lies: room to raise Storage_Error and to take an interrupt.
   Stack_Slack : constant := 512;

end System.Contexts;
