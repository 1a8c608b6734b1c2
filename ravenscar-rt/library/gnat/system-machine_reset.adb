with System.Startup;

package body System.Machine_Reset is

   procedure Stop is
   begin
      Startup.Halt (0);
   end Stop;

end System.Machine_Reset;
