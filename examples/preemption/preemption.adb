--  Three periodic tasks share a protected log. The slowest works for a long time in each period, and the others
--  preempt it. The main program prints the log once they are done.

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;
with Workers;       use Workers;

procedure Preemption is
   Running : Natural := 0;
begin
   Log.Await_All;
   for Index in 1 .. Log.Length loop
      declare
         Item : constant Event := Log.Element (Index);
         Time : constant String := "   " & Integer'Image (Item.Offset / Milliseconds (1));
      begin
         if not Item.Begins then
            Running := Running - 1;
         end if;
         Put (Time (Time'Last - 3 .. Time'Last) & " ms  " & String'(1 .. 4 * Running => ' '));
         Put (Worker_Name'Image (Item.Name));
         Put_Line (if not Item.Begins then " ends" elsif Running = 0 then " begins" else " preempts");
         if Item.Begins then
            Running := Running + 1;
         end if;
      end;
   end loop;
end Preemption;
