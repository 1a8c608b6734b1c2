with System.Interrupts;
with System.Machine; use System.Machine;

package body Ada.Real_Time.Timing_Events is
   pragma Suppress (All_Checks);

   package Clocks renames System.Clocks;

   First_Event : Event_Access;  --  In order of Due

   --  Interrupts are masked for these two.

   procedure Remove (Event : Event_Access) is
      Before : Event_Access := First_Event;
   begin
      if Event.Handler = null then
         return;
      elsif Before = Event then
         First_Event := Event.Next;
      else
         while Before.Next /= Event loop
            Before := Before.Next;
         end loop;
         Before.Next := Event.Next;
      end if;
      Event.Handler := null;
   end Remove;

   procedure Insert (Event : Event_Access) is
      Before : Event_Access;
      After  : Event_Access := First_Event;
   begin
      while After /= null and then After.Due <= Event.Due loop
         Before := After;
         After := After.Next;
      end loop;
      Event.Next := After;
      if Before = null then
         First_Event := Event;
      else
         Before.Next := Event;
      end if;
   end Insert;

   procedure Set_Handler (Event : in out Timing_Event; At_Time : Time; Handler : Timing_Event_Handler) is
      Now    : constant Time := Clock;  --  Which starts the clock
      Masked : constant Word := Mask;
   begin
      Retain (Run_Events'Address);
      Remove (Event'Unchecked_Access);
      if Handler /= null then
         Event.Handler := Handler;
         Event.Due := At_Time;
         Insert (Event'Unchecked_Access);
         Clocks.Ring_By (Clocks.Nanoseconds (Time'Max (At_Time, Now)));
      end if;
      Unmask (Masked);
   end Set_Handler;

   procedure Set_Handler (Event : in out Timing_Event; In_Time : Time_Span; Handler : Timing_Event_Handler) is
      Now : constant Time := Clock;
   begin
      Set_Handler (Event, (if In_Time > Time_Span'(Time_Last - Now) then Time_Last else Now + In_Time), Handler);
   end Set_Handler;

   function Current_Handler (Event : Timing_Event) return Timing_Event_Handler is
      Masked : constant Word := Mask;
      Result : constant Timing_Event_Handler := Event.Handler;
   begin
      Unmask (Masked);
      return Result;
   end Current_Handler;

   procedure Cancel_Handler (Event : in out Timing_Event; Cancelled : out Boolean) is
      Masked : constant Word := Mask;
   begin
      Cancelled := Event.Handler /= null;
      Remove (Event'Unchecked_Access);
      Unmask (Masked);
   end Cancel_Handler;

   function Time_Of_Event (Event : Timing_Event) return Time is
      Masked : constant Word := Mask;
      Result : constant Time := (if Event.Handler = null then Time_First else Event.Due);
   begin
      Unmask (Masked);
      return Result;
   end Time_Of_Event;

   overriding procedure Finalize (Event : in out Timing_Event) is
      Cancelled : Boolean;
   begin
      Cancel_Handler (Event, Cancelled);
   end Finalize;

   --  Nothing that may use an event can preempt the alarm's handler, so these two mask nothing.

   procedure Run_First (Unused : Word) is
      Event   : constant Event_Access := First_Event;
      Handler : constant Timing_Event_Handler := Event.Handler;
   begin
      Remove (Event);
      Handler (Event.all);
   end Run_First;

   procedure Run_First_As_Handler is new System.Interrupts.Call_As_Handler (Run_First);

   procedure Run_Events is
   begin
      while First_Event /= null loop
         if First_Event.Due > Clock then
            Clocks.Ring_By (Clocks.Nanoseconds (First_Event.Due));
            return;
         end if;
         Run_First_As_Handler (0, Word (System.Interrupt_Priority'Last));
      end loop;
   end Run_Events;

end Ada.Real_Time.Timing_Events;
