--  FIFO_Within_Priorities and Ceiling_Locking: who runs, and when.

pragma Profile (Ravenscar);

with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;

package Actors is
   subtype Actor_Name is Character range 'A' .. 'F';
   Cues : array (Actor_Name) of Suspension_Object;

   task type Actor (Name : Actor_Name; Urgency : Natural) with Priority => Urgency;

   protected type Stage (Ceiling : Natural) with Priority => Ceiling is
      procedure Cue_All;
   end Stage;

   Low_Stage  : Stage (15);
   High_Stage : Stage (30);
end Actors;

with Ada.Text_IO;

package body Actors is
   task body Actor is
   begin
      loop
         Suspend_Until_True (Cues (Name));
         Ada.Text_IO.Put (Name);
      end loop;
   end Actor;

   protected body Stage is
      procedure Cue_All is
      begin
         for Cue of Cues loop
            Set_True (Cue);
         end loop;
         Ada.Text_IO.Put ('|');
      end Cue_All;
   end Stage;

   A : Actor ('A', 5);
   B : Actor ('B', 10);
   C : Actor ('C', 15);
   D : Actor ('D', 10);
   E : Actor ('E', 20);
   F : Actor ('F', 30);
end Actors;

with Actors;        use Actors;
with Ada.Dispatching;
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;

procedure Dispatching_Order with Priority => 10 is
   procedure Quit (Status : Integer) with Import, Convention => C, External_Name => "exit";

   procedure Let_All_Run is
   begin
      Put ('1');
      Ada.Dispatching.Yield;
      Put ('2');
      delay until Clock + Milliseconds (1);
      Put_Line (".");
   end Let_All_Run;
begin
   Let_All_Run;
   Low_Stage.Cue_All;
   Let_All_Run;
   High_Stage.Cue_All;
   Let_All_Run;
   Quit (0);
end Dispatching_Order;
