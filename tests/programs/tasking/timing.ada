--  Delays and timing events are never early, across the wraps of every timer, and idle time is nobody's.

with Ada.Real_Time;               use Ada.Real_Time;
with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;

package Metronomes is
   Beat, Cancelled : Timing_Event;

   protected Metronome with Interrupt_Priority => 255 is
      procedure Tick (Event : in out Timing_Event);
      procedure Start;
      entry Wait (Worst : out Time_Span);
   private
      Due     : Time;
      Beats   : Natural := 0;
      Latest  : Time_Span := Time_Span_Zero;
   end Metronome;
end Metronomes;

package body Metronomes is
   protected body Metronome is
      procedure Start is
      begin
         Due := Clock + Microseconds (733);
         Beat.Set_Handler (Due, Tick'Access);
      end Start;

      procedure Tick (Event : in out Timing_Event) is
         Late : constant Time_Span := abs (Clock - Due);
      begin
         Latest := (if Clock < Due then Time_Span_Last elsif Late > Latest then Late else Latest);
         Beats := Beats + 1;
         if Beats < 20 then
            Start;
         end if;
      end Tick;

      entry Wait (Worst : out Time_Span) when Beats >= 20 is
      begin
         Worst := Latest;
      end Wait;
   end Metronome;
end Metronomes;

with Ada.Execution_Time;
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;
with Metronomes;    use Metronomes;

procedure Timing is
   use type Ada.Execution_Time.CPU_Time;

   Margin  : constant Time_Span := Microseconds (20);
   Used    : constant Ada.Execution_Time.CPU_Time := Ada.Execution_Time.Clock;
   Next    : Time := Clock;
   Worst   : Time_Span;
   Was_Set : Boolean;
begin
   Cancelled.Set_Handler (Milliseconds (1), Metronome.Tick'Access);
   Cancelled.Cancel_Handler (Was_Set);
   pragma Assert (Was_Set and Cancelled.Time_Of_Event = Time_First);
   Metronome.Start;
   Metronome.Wait (Worst);
   pragma Assert (Worst < Margin);

   for Power in 0 .. 12 loop
      Next := Clock + Nanoseconds (700) * 5**Power;
      delay until Next;
      pragma Assert (Clock >= Next and Clock - Next < Margin);
   end loop;
   pragma Assert (Ada.Execution_Time.Clock - Used < Milliseconds (5));

   while Clock < Next + Milliseconds (6) loop
      null;
   end loop;
   pragma Assert (Ada.Execution_Time.Clock - Used > Milliseconds (5));
   Put_Line ("on time");
end Timing;
