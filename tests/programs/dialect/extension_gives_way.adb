--  GNAT's additions to System do not hide a program's own use-visible names.

with System; use System;

procedure Extension_Gives_Way is
   package Limits is
      Max_Priority : constant := 7;
   end Limits;

   use Limits;
begin
   pragma Assert (Max_Priority = 7 and Max_Interrupt_Priority = Any_Priority'Last);
end Extension_Gives_Way;
