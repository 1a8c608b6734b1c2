--  RM D.10.1

package Ada.Synchronous_Barriers is
   pragma Preelaborate;

   subtype Barrier_Limit is Positive range 1 .. Positive'Last;

   type Synchronous_Barrier (Release_Threshold : Barrier_Limit) is limited private;

   procedure Wait_For_Release (The_Barrier : in out Synchronous_Barrier; Notified : out Boolean);

private

   protected type Synchronous_Barrier (Release_Threshold : Barrier_Limit) with Interrupt_Priority => 255 is
      entry Wait (Notified : out Boolean);
   private
      Leaving : Natural := 0;  --  Of the tasks that were released together
   end Synchronous_Barrier;

end Ada.Synchronous_Barriers;
