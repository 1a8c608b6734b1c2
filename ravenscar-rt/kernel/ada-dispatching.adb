with System.Machine;
with System.Scheduler;

package body Ada.Dispatching is

   procedure Yield is
   begin
      System.Scheduler.Check_May_Block;
      System.Machine.Disable_Interrupts;
      System.Scheduler.Yield;
      System.Machine.Enable_Interrupts;
   end Yield;

end Ada.Dispatching;
