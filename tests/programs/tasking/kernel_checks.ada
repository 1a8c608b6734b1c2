--  What the kernel refuses at run time, and what belongs to each task.

pragma Restrictions (Max_Entry_Queue_Length => 1);

with Ada.Exceptions;          use Ada.Exceptions;
with Ada.Task_Identification; use Ada.Task_Identification;
with Ada.Task_Termination;    use Ada.Task_Termination;

package Subjects is
   protected Low with Priority => 1 is
      procedure Touch;
   end Low;

   protected Gate is
      entry Pass;
      procedure Open;
      procedure Sleep;
      procedure Note (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence);
   private
      Is_Open : Boolean := False;
   end Gate;

   task Waiter;
   task Overflower with Storage_Size => 2_000;

   task type Summer (Step : Positive);
   Summers : array (1 .. 2) of access Summer;
end Subjects;

with Ada.Text_IO; use Ada.Text_IO;

package body Subjects is
   protected body Low is
      procedure Touch is null;
   end Low;

   protected body Gate is
      entry Pass when Is_Open is
      begin
         pragma Assert (Pass'Caller = Waiter'Identity);
      end Pass;

      procedure Open is
      begin
         Is_Open := True;
      end Open;

      procedure Sleep is
      begin
         delay 0.0;
      end Sleep;

      procedure Note (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence) is
      begin
         if Cause /= Normal then
            Put_Line (Image (T) (1 .. 15) & " ended with " & Exception_Message (X));
         end if;
      end Note;
   end Gate;

   task body Waiter is
   begin
      Gate.Pass;
      raise Constraint_Error with "a message";
   end Waiter;

   task body Overflower is
      function Depth (Level : Natural) return Natural is
         Local : Natural := Level with Volatile;
      begin
         return Depth (Level + 1) + Local;
      end Depth;
   begin
      Put_Line (Natural'Image (Depth (0)));
   exception
      when Storage_Error =>
         Put_Line ("a task's stack overflowed");
   end Overflower;

   --  Floating-point registers, the secondary stack and the exception being handled all live across a switch.
   task body Summer is
      Name : constant String := "summer" & Integer'Image (Step);
      Sum  : Float := 0.0;
   begin
      raise Program_Error with Name;
   exception
      when Raised : others =>
         for Round in 1 .. 10 loop
            Sum := Sum + Float (Step) / 2.0;
            delay 0.000_1 * Step;
         end loop;
         Put_Line (Exception_Message (Raised) & Float'Image (Sum));
   end Summer;
end Subjects;

with Ada.Exceptions; use Ada.Exceptions;
with Ada.Task_Termination;
with Ada.Text_IO;    use Ada.Text_IO;
with Subjects;       use Subjects;

procedure Kernel_Checks is
begin
   Ada.Task_Termination.Set_Dependents_Fallback_Handler (Gate.Note'Access);
   Summers := (new Summer (1), new Summer (3));
   delay 0.01;
   for Attempt in 1 .. 3 loop
      begin
         case Attempt is
            when 1 => Low.Touch;
            when 2 => Gate.Pass;
            when 3 => Gate.Sleep;
         end case;
      exception
         when Raised : Program_Error =>
            Put_Line (Exception_Message (Raised));
      end;
   end loop;
   Gate.Open;
end Kernel_Checks;
