with System.Machine;
with System.Startup;

package body GNAT.OS_Lib is

   procedure OS_Exit (Status : Integer) is
   begin
      System.Startup.Halt (System.Machine.Word'Mod (Status));
   end OS_Exit;

   procedure OS_Abort is
   begin
      System.Startup.Halt (134);
   end OS_Abort;

end GNAT.OS_Lib;
