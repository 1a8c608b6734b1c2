--  Handlers nest by their ceilings, and a ceiling or a task's interrupt priority holds back what is not above it.

with Ada.Interrupts;               use Ada.Interrupts;
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;

package Devices is
   procedure Trigger (Interrupt : Interrupt_ID);

   protected type Device (Interrupt : Interrupt_ID; Ceiling : Natural) with Interrupt_Priority => Ceiling is
      procedure Trigger_All;
   private
      procedure Handle with Attach_Handler => Interrupt;
   end Device;

   Low    : Device (20, 241);
   Middle : Device (21, 248);
   High   : Device (22, 255);

   protected Spare is
      procedure Handle with Interrupt_Handler;
   end Spare;

   Chained : Boolean := False with Atomic;

   Urgent_Cue, Most_Urgent_Cue : Suspension_Object;
   task Urgent with Interrupt_Priority => 245;
   task Most_Urgent with Interrupt_Priority => 250;
end Devices;

with Ada.Text_IO; use Ada.Text_IO;
with System.Machine_Code;
with System.Storage_Elements;

package body Devices is
   procedure Trigger (Interrupt : Interrupt_ID) is
      Software_Trigger : Integer with Import, Atomic, Address => System.Storage_Elements.To_Address (16#E000_EF00#);
   begin
      Software_Trigger := Integer (Interrupt);
      System.Machine_Code.Asm ("isb", Clobber => "memory", Volatile => True);
   end Trigger;

   protected body Device is
      procedure Trigger_All is
      begin
         for Each in Interrupt_ID range 20 .. 22 loop
            Trigger (Each);
         end loop;
         Put (" |");
      end Trigger_All;

      procedure Handle is
      begin
         Put (Interrupt_ID'Image (Interrupt));
         if Chained and Interrupt < 22 then
            Trigger (Interrupt + 1);
            Put (" back");
         end if;
         raise Constraint_Error;  --  Has no effect
      end Handle;
   end Device;

   protected body Spare is
      procedure Handle is
      begin
         Put (" spare");
      end Handle;
   end Spare;

   task body Urgent is
   begin
      Suspend_Until_True (Urgent_Cue);
      Trigger (20);
      Trigger (21);
      Set_True (Most_Urgent_Cue);
      Put (" urgent");
   end Urgent;

   task body Most_Urgent is
   begin
      Suspend_Until_True (Most_Urgent_Cue);
      Trigger (21);
      Put (" most");
   end Most_Urgent;
end Devices;

with Ada.Interrupts;               use Ada.Interrupts;
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
with Ada.Text_IO;                  use Ada.Text_IO;
with Devices;                      use Devices;

procedure Interrupt_Nesting is
begin
   Low.Trigger_All;
   New_Line;
   Middle.Trigger_All;
   New_Line;
   High.Trigger_All;
   New_Line;

   Set_True (Urgent_Cue);
   New_Line;

   Chained := True;
   Trigger (20);
   New_Line;

   Attach_Handler (Spare.Handle'Access, 23);
   Trigger (23);
   Detach_Handler (23);
   Trigger (23);
   Attach_Handler (Spare.Handle'Access, 20);
exception
   when Program_Error =>
      Put_Line (" attached already");
end Interrupt_Nesting;
