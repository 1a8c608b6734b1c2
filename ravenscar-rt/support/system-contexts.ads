--  The state that belongs to a thread of control: the environment task, another task, or an interrupt handler.

with System.Machine; use System.Machine;

package System.Contexts is
   pragma Preelaborate;

   Max_Message_Length : constant := 200;  --  RM 11.4.1(18)

   --  Values of an occurrence's Reason besides those of failed checks.
   Raised_With_Message    : constant := 254;
   Raised_Without_Message : constant := 255;

   type Occurrence is record
      Id      : Word;  --  The address of the exception's name; 0 in Null_Occurrence
      File    : Word;  --  The address of a name, or 0
      Line    : Word;
      Reason  : Byte;
      Length  : Byte;
      Message : String (1 .. Max_Message_Length);
   end record;

   type Context is record
      Saved_SP    : Word;  --  While another task runs
      Stack_Limit : Word;

      --  The secondary stack. Base and Size describe the chunk last allocated from, which Top may have left.
      Top, Base, Size : Word;
      First_Chunk     : Word;

      Name   : Word;  --  The address of a name; 0 for the environment task
      Raised : aliased Occurrence;
   end record;

   type Context_Access is access all Context;

   Environment : aliased Context;
   Current     : Context_Access;

   --  Current.Stack_Limit, where the prologues of checked subprograms find it.
   Stack_Limit : Word := 0 with Export, External_Name => "__ada_stack_limit";

   --  How far above the end of a stack its limit lies: room to raise Storage_Error and to take an interrupt.
   Stack_Slack : constant := 512;

   --  Set by the kernel, so that a program without tasks carries none of it.
   type Hook is access procedure;
   Await_Tasks    : Hook;
   On_Unhandled   : Hook;  --  Returns unless a termination handler takes the exception
   Lock_Console   : Hook;
   Unlock_Console : Hook;

end System.Contexts;
