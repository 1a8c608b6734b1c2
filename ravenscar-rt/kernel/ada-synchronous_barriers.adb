package body Ada.Synchronous_Barriers is

   protected body Synchronous_Barrier is
      entry Wait (Notified : out Boolean) when Leaving > 0 or else Wait'Count >= Release_Threshold is
      begin
         Notified := Leaving = 0;
         Leaving := (if Notified then Release_Threshold else Leaving) - 1;
      end Wait;
   end Synchronous_Barrier;

   procedure Wait_For_Release (The_Barrier : in out Synchronous_Barrier; Notified : out Boolean) is
   begin
      The_Barrier.Wait (Notified);
   end Wait_For_Release;

end Ada.Synchronous_Barriers;
