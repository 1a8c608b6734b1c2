--  Lets a timer interrupt fall on each instruction in turn of a round of kernel operations, and a second, more urgent
--  one at a seeded random distance from it. Every wake-up must arrive, and no protected action may be entered twice.
--  For mps2-an386, where an instruction takes a nanosecond and the timers count in steps of 40.

with Ada.Interrupts.Names;
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
with Interfaces;                   use Interfaces;

package Sweep is
   procedure Require (Condition : Boolean; Complaint : String);
   procedure Write (Location, Value : Unsigned_32);

   Timer      : constant := 16#4000_1000#;
   Dual_Timer : constant := 16#4000_2000#;

   protected Shared with Priority => 20 is
      procedure Use_It;
   private
      Inside : Boolean := False with Volatile;
   end Shared;

   protected Turns with Priority => 20 is
      procedure Give (Side : Boolean);
      entry Take (Boolean);
   private
      To_False, To_True : Boolean := False;
   end Turns;

   protected Low with Interrupt_Priority => 243 is
      procedure Use_It;
      entry Wait;
   private
      procedure Handle with Attach_Handler => Ada.Interrupts.Names.Timer1_Interrupt;
      Pending : Natural := 0;
      Inside  : Boolean := False with Volatile;
   end Low;

   protected High with Interrupt_Priority => 250 is
      procedure Use_It;
   private
      procedure Handle with Attach_Handler => Ada.Interrupts.Names.Dual_Timer_Interrupt;
      Inside : Boolean := False with Volatile;
   end High;

   Cue, Alarm : Suspension_Object;

   Consumed, Alerted, Answered, Slept, Nested : Natural := 0 with Atomic;
end Sweep;

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;
with System.Storage_Elements;

package body Sweep is
   In_Low_Handler : Boolean := False with Atomic;

   procedure Require (Condition : Boolean; Complaint : String) is
      procedure Quit (Status : Integer) with Import, Convention => C, External_Name => "exit";
   begin
      if not Condition then
         Ada.Text_IO.Put_Line (Complaint);
         Quit (1);
      end if;
   end Require;

   procedure Write (Location, Value : Unsigned_32) is
      use System.Storage_Elements;
      Register : Unsigned_32 with Import, Atomic, Address => To_Address (Integer_Address (Location));
   begin
      Register := Value;
   end Write;

   protected body Shared is
      procedure Use_It is
      begin
         Require (not Inside, "a task's ceiling was broken");
         Inside := True;
         Low.Use_It;
         Inside := False;
      end Use_It;
   end Shared;

   protected body Turns is
      procedure Give (Side : Boolean) is
      begin
         To_True := To_True or Side;
         To_False := To_False or not Side;
      end Give;

      entry Take (for Side in Boolean) when (if Side then To_True else To_False) is
      begin
         To_True := To_True and not Side;
         To_False := To_False and Side;
      end Take;
   end Turns;

   protected body Low is
      procedure Use_It is
      begin
         Require (not Inside, "the lower interrupt ceiling was broken");
         Inside := True;
         High.Use_It;
         Inside := False;
      end Use_It;

      procedure Handle is
      begin
         In_Low_Handler := True;
         Write (Timer, 0);
         Write (Timer + 16#0C#, 1);
         Use_It;
         Pending := Pending + 1;
         In_Low_Handler := False;
      end Handle;

      entry Wait when Pending > 0 is
      begin
         Pending := Pending - 1;
      end Wait;
   end Low;

   protected body High is
      procedure Use_It is
      begin
         Require (not Inside, "the higher interrupt ceiling was broken");
         Inside := True;
         Require (Inside, "the higher interrupt ceiling was broken");
         Inside := False;
      end Use_It;

      procedure Handle is
      begin
         Write (Dual_Timer + 16#08#, 0);
         Write (Dual_Timer + 16#0C#, 1);
         Use_It;
         Nested := Nested + Boolean'Pos (In_Low_Handler);
         Set_True (Alarm);
      end Handle;
   end High;

   task Partner with Priority => 10;
   task Sleeper with Priority => 15;
   task Consumer with Priority => 20;
   task Watcher with Interrupt_Priority => 246;

   task body Partner is
   begin
      loop
         Turns.Take (True);
         Shared.Use_It;
         Answered := Answered + 1;
         Turns.Give (False);
      end loop;
   end Partner;

   task body Sleeper is
      Due : Time;
   begin
      loop
         Suspend_Until_True (Cue);
         Due := Clock + Nanoseconds (400);
         delay until Due;
         Require (Clock >= Due, "a task woke early");
         Shared.Use_It;
         Slept := Slept + 1;
      end loop;
   end Sleeper;

   task body Consumer is
   begin
      loop
         Low.Wait;
         Shared.Use_It;
         Consumed := Consumed + 1;
      end loop;
   end Consumer;

   task body Watcher is
   begin
      loop
         Suspend_Until_True (Alarm);
         High.Use_It;
         Alerted := Alerted + 1;
      end loop;
   end Watcher;
end Sweep;

with Ada.Dispatching;
with Ada.Real_Time;                use Ada.Real_Time;
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
with Ada.Text_IO;
with Interfaces;                   use Interfaces;
with Sweep;                        use Sweep;
with System.Machine_Code;          use System.Machine_Code;

procedure Interrupt_Sweep with Priority => 10 is
   procedure Quit (Status : Integer) with Import, Convention => C, External_Name => "exit";

   Seed   : Unsigned_32 := 2_026;
   Rounds : Natural := 0;

   function Random (Limit : Unsigned_32) return Unsigned_32 is
   begin
      Seed := Seed * 1_664_525 + 1_013_904_223;
      return Shift_Right (Seed, 16) mod Limit;
   end Random;

   --  Three instructions a turn. As 3 and 40 have no common factor, 40 counts reach every offset within a timer's step.
   procedure Spin (Turns : Unsigned_32) is
      Left : Unsigned_32 := Turns;
   begin
      Asm ("1: nop" & ASCII.LF & "subs %0, #1" & ASCII.LF & "bpl 1b",
           Outputs => Unsigned_32'Asm_Output ("+r", Left), Clobber => "cc", Volatile => True);
   end Spin;

   procedure Round is
   begin
      Set_True (Cue);
      Turns.Give (True);
      Shared.Use_It;
      Turns.Take (False);
      Ada.Dispatching.Yield;
      delay until Clock + Nanoseconds (300);
   end Round;

   Start : Time;
   Steps : Unsigned_32;
begin
   Round;
   Start := Clock;
   Round;
   Steps := Unsigned_32 ((Clock - Start) / Nanoseconds (40)) + 10;

   for Step in 1 .. Steps loop
      for Turns in Unsigned_32 range 0 .. 39 loop
         Write (Dual_Timer, Unsigned_32'Max (Step + Random (16), 5) - 4);
         Write (Timer + 16#08#, 0);
         Write (Timer + 16#04#, Step);
         Write (Dual_Timer + 16#08#, 2#1010_0011#);  --  One shot of 32 bits, with an interrupt
         Write (Timer, 2#1001#);
         Spin (Turns);
         Round;
         Rounds := Rounds + 1;
         Start := Clock;
         while Consumed < Rounds or Alerted < Rounds or Slept < Rounds + 2 loop
            Require (Clock - Start < Microseconds (50), "a wake-up was lost");
         end loop;
         Require (Consumed = Rounds and Alerted = Rounds and Answered = Rounds + 2, "a task woke too often");
      end loop;
   end loop;
   Require (Nested > 0, "no interrupt was nested");
   Ada.Text_IO.Put_Line ("rounds:" & Natural'Image (Rounds));
   Quit (0);
end Interrupt_Sweep;
