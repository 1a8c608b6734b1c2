--  Priority_Queuing, priorities that change, barriers that release tasks together, and task attributes.

pragma Queuing_Policy (Priority_Queuing);
pragma Partition_Elaboration_Policy (Sequential);
pragma Restrictions (No_Task_Hierarchy);

with Ada.Synchronous_Barriers;
with Ada.Task_Attributes;

package Runners is
   package Labels is new Ada.Task_Attributes (Character, '?');

   protected Gate is
      entry Pass (Name : Character);
      procedure Open;
      procedure Demote_Caller;
   private
      Is_Open : Boolean := False;
   end Gate;

   Finish : Ada.Synchronous_Barriers.Synchronous_Barrier (3);

   task type Runner (Name : Character; Urgency : Natural) with Priority => Urgency;
   A : Runner ('A', 10);
   B : Runner ('B', 30);
   C : Runner ('C', 20);
end Runners;

with Ada.Dynamic_Priorities;
with Ada.Text_IO; use Ada.Text_IO;

package body Runners is
   protected body Gate is
      entry Pass (Name : Character) when Is_Open is
      begin
         Put (Name);
      end Pass;

      procedure Open is
      begin
         Is_Open := True;
      end Open;

      procedure Demote_Caller is
      begin
         Ada.Dynamic_Priorities.Set_Priority (5);
         Put ('|');
      end Demote_Caller;
   end Gate;

   task body Runner is
      Notified : Boolean;
   begin
      Labels.Set_Value (Character'Val (Character'Pos (Name) + 32));
      delay 0.000_1 * (Character'Pos (Name) - 64);
      Gate.Pass (Name);
      Put (Labels.Value);
      Ada.Synchronous_Barriers.Wait_For_Release (Finish, Notified);
      Put (if Notified then '!' else '.');
   end Runner;
begin
   delay 0.001;
   Put (Labels.Value (A'Identity));
end Runners;

with Ada.Dynamic_Priorities; use Ada.Dynamic_Priorities;
with Ada.Text_IO;            use Ada.Text_IO;
with Runners;                use Runners;

procedure Priorities_And_Barriers is
begin
   delay 0.001;
   Gate.Open;
   Set_Priority (40, A'Identity);
   Gate.Demote_Caller;
   Put_Line (Integer'Image (Get_Priority));
end Priorities_And_Barriers;
