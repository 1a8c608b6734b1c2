package body System.Hooks is

   procedure Enable_Handlers is null;
   procedure Await_Tasks is null;
   procedure Close_Files is null;
   procedure Lock_Console is null;
   procedure Unlock_Console is null;
   procedure Task_Ending (Has_Exception : Boolean) is null;
   procedure Account (User : Context_Access) is null;
   procedure Report_Task is null;
   procedure GNAT_Handler (File, Line : Word) is null;
   function Interrupt_Stack return Word is (0);
   procedure Settle_Priority is null;
   procedure Wake_Tasks is null;
   procedure Run_Events is null;

end System.Hooks;
