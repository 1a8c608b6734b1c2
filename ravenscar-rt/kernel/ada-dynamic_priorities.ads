--  RM D.5.1

with Ada.Task_Identification; use Ada.Task_Identification;
with System;

package Ada.Dynamic_Priorities is
   pragma Preelaborate;

   procedure Set_Priority (Priority : System.Any_Priority; T : Task_Id := Current_Task);
   function Get_Priority (T : Task_Id := Current_Task) return System.Any_Priority;

private

   procedure Settle with Export, External_Name => "__ada_settle_priority_hook";

end Ada.Dynamic_Priorities;
