--  Protected objects under Ceiling_Locking (RM 9.5, D.3). On one processor, running at the ceiling is all the
--  exclusion that there need be. Generated code evaluates the barriers and runs the entry bodies, on the stack of
--  whichever task finds them open; frontend/lower/tasking/blocks.ts knows both records.

with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Protection is
   pragma Preelaborate;

   type Call;
   type Call_Access is access all Call;

   --  All zeros to begin with.
   type Control is record
      Outer   : Level;        --  The level of the caller of the action in progress; 0 if there is none
      Ceiling : Word;         --  Set only where generated code cannot tell it from the type
      First   : Call_Access;  --  One queue serves all the entries
      Serving : Call_Access;  --  The call whose entry body is running
   end record
     with Convention => C;

   type Control_Access is access all Control;

   type Call_State is (Pending, Done, Failed) with Size => 32;

   --  On the caller's stack. The parameters follow it.
   type Call is record
      Next    : Call_Access;
      Caller  : Context_Access;
      Number  : Word;     --  Of the entry, in the order of declaration
      Index   : Integer;  --  In its family
      State   : Call_State;
      Urgency : Level;    --  The caller's, when it called
      Target  : Word;     --  These two describe a requeue
      Route   : Word;
      Raised  : Occurrence;
   end record
     with Convention => C;

   --  Start and end a protected action.
   procedure Lock (Object : Control_Access; Ceiling : Word) with Export, External_Name => "__ada_lock", Inline_Always;
   procedure Unlock (Object : Control_Access; Ceiling : Word)
     with Export, External_Name => "__ada_unlock", Inline_Always;

   --  Begin and end an entry call, outside the protected action.
   procedure Prepare (Item : Call_Access) with Export, External_Name => "__ada_prepare_call", Inline;
   procedure Await (Item : Call_Access) with Export, External_Name => "__ada_await_call";

   --  The rest are called during a protected action.

   --  Fails the call with Program_Error if Limit calls of its entry are queued already (RM D.7(19)).
   procedure Enqueue (Object : Control_Access; Item : Call_Access; Limit : Word; By_Priority : Boolean)
     with Export, External_Name => "__ada_enqueue_call";

   --  Takes a call out of the queue, if it is there, for its entry body to be run.
   procedure Serve (Object : Control_Access; Item : Call_Access) with Export, External_Name => "__ada_serve_call";

   procedure Complete (Item : Call_Access) with Export, External_Name => "__ada_complete_call";

   --  Hands the current exception to the caller.
   procedure Fail (Item : Call_Access) with Export, External_Name => "__ada_fail_call";

   --  A barrier raised an exception: this call and every queued one get Program_Error (RM 9.5.3(7)).
   procedure Fail_All (Object : Control_Access; Item : Call_Access) with Export, External_Name => "__ada_fail_calls";

   function Count (Object : Control_Access; Number : Word; Index : Integer) return Word
     with Export, External_Name => "__ada_entry_count";

   --  The object ceases to exist: every queued call gets Program_Error (RM 9.4(20)). Not within a protected action.
   procedure Dismiss_Callers (Object : Control_Access) with Export, External_Name => "__ada_dismiss_callers";

end System.Protection;
