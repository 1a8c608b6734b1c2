--  Delay statements (RM 9.6, D.9). One that does not block still sends its task behind those of the same priority.

with System.Clocks; use System.Clocks;

package System.Delays is
   pragma Preelaborate;

   procedure Delay_Until (Due : Nanoseconds) with Export, External_Name => "__ada_delay_until";
   procedure Delay_For (Length : Nanoseconds) with Export, External_Name => "__ada_delay_for";

   --  Date is an Ada.Calendar.Time.
   procedure Delay_Until_Date (Date : Nanoseconds) with Export, External_Name => "__ada_delay_until_date";

   procedure Wake_Tasks with Export, External_Name => "__ada_wake_tasks_hook";

end System.Delays;
