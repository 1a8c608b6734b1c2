procedure Tasking with Priority => 1000 is  --  ERROR: E17512
   Level : Integer := 1;
   procedure Inner with Import, Priority => Level;  --  ERROR: E17511

   protected Button is
      procedure Pressed with Interrupt_Handler;  --  ERROR: E16514
      procedure Moved (X : Integer) with Interrupt_Handler;  --  ERROR: E16513
   end Button;

   protected body Button is
      procedure Pressed is null;
      procedure Moved (X : Integer) is null;
   end Button;

   package Queues is
      type Queue is synchronized interface;
      procedure Put (Q : in out Queue) is abstract with Synchronization => By_Entry;
      type Fast is synchronized interface and Queue;
      procedure Put (Q : in out Fast) is abstract with Synchronization => Optional;  --  ERROR: E09712
   end Queues;
begin
   null;
end Tasking;
