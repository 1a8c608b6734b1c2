package body Workers is
   use Ada.Real_Time;

   Epoch : constant Time := Clock + Milliseconds (5);

   protected body Log is
      procedure Add (Name : Worker_Name; Begins : Boolean) is
      begin
         Count := Count + 1;
         Events (Count) := (Name, Begins, Offset => Clock - Epoch);
      end Add;

      procedure Retire is
      begin
         Retired := Retired + 1;
         All_Retired := Retired = Worker_Name'Pos (Worker_Name'Last) + 1;
      end Retire;

      entry Await_All when All_Retired is
      begin
         null;
      end Await_All;

      function Length return Natural is (Count);

      function Element (Index : Positive) return Event is (Events (Index));
   end Log;

   task body Worker is
      Release : Time := Epoch + Milliseconds (Phase);
   begin
      for Round in 1 .. Rounds loop
         delay until Release;
         Log.Add (Name, Begins => True);
         while Clock < Release + Milliseconds (Work) loop
            null;  --  Stands for a computation: the task does not give the processor up.
         end loop;
         Log.Add (Name, Begins => False);
         Release := Release + Milliseconds (Period);
      end loop;
      Log.Retire;
   end Worker;

   Slow_Worker   : Worker (Slow, Urgency => 10, Phase => 0, Period => 40, Work => 24, Rounds => 2);
   Medium_Worker : Worker (Medium, Urgency => 20, Phase => 6, Period => 20, Work => 8, Rounds => 3);
   Fast_Worker   : Worker (Fast, Urgency => 30, Phase => 10, Period => 10, Work => 1, Rounds => 5);

end Workers;
