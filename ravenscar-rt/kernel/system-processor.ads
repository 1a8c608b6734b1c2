--  The Cortex-M's interrupt controller and its means of switching tasks.
--
--  Priority 255 has the second hardware priority, because BASEPRI cannot mask the first, and 241 has the last. A chip
--  with fewer than four priority bits gives neighbouring priorities the same one.

with System.Board_Parameters;
with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Processor is
   pragma Preelaborate;

   Priority_Step : constant := 2**(8 - Integer'Min (Board_Parameters.Priority_Bits, 4));

   --  The hardware priority of a level, which is also the BASEPRI that masks it; 0 below the interrupt priorities.
   function Hardware_Priority (Active : Level) return Word with Inline;

   procedure Set_Handler_Mask (Mask : Word) with Import, Convention => Intrinsic, External_Name => "write_basepri";

   --  Sets the mask that a task runs under, and keeps PendSV just above it: that is high enough to switch away from a
   --  task at an interrupt priority, and too low to preempt any handler. Interrupts are masked.
   procedure Set_Task_Mask (Active : Level) with No_Inline;

   --  The switch happens as soon as interrupts are unmasked and no handler is active.
   procedure Request_Switch with Inline;

   --  The same, before the next instruction if nothing holds it back.
   procedure Switch_Now with No_Inline;

   --  Takes the pending interrupts and any requested switch. Interrupts are masked before and after.
   procedure Let_Interrupts_In with Inline;

   --  Memory accesses do not move across it.
   procedure Barrier with Import, Convention => Intrinsic, External_Name => "compiler_barrier";

   --  Leaves the caller on its stack, now as the process stack, and gives handlers another.
   procedure Split_Stacks (Handler_Stack_Top : Word) with Inline;

   --  Lays out a stack as if a switch had left it about to call Code (Argument), and gives its stack pointer.
   function Initial_Frame (Stack_Top, Code, Argument : Word) return Word with Inline;

   procedure Enable (Interrupt : Word; Active : Level);
   procedure Disable (Interrupt : Word);

   procedure Set_Alarm_Priority with Inline;

end System.Processor;
