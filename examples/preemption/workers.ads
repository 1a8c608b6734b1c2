with Ada.Real_Time;
with System;

package Workers is

   type Worker_Name is (Slow, Medium, Fast);

   type Event is record
      Name   : Worker_Name;
      Begins : Boolean;
      Offset : Ada.Real_Time.Time_Span;
   end record;

   type Event_List is array (1 .. 32) of Event;

   protected Log with Priority => System.Priority'Last is
      procedure Add (Name : Worker_Name; Begins : Boolean);
      procedure Retire;
      entry Await_All;
      function Length return Natural;
      function Element (Index : Positive) return Event;
   private
      Events      : Event_List;
      Count       : Natural := 0;
      Retired     : Natural := 0;
      All_Retired : Boolean := False;
   end Log;

   --  The times are in milliseconds.
   task type Worker (Name : Worker_Name; Urgency : System.Priority; Phase, Period, Work, Rounds : Natural)
     with Priority => Urgency;

end Workers;
