package Hooks is
   Callback : access procedure;

   generic
   package Installer is
      procedure Handle;
   end Installer;
end Hooks;

package body Hooks is
   package body Installer is
      procedure Handle is null;
   begin
      Callback := Handle'Access;  --  WARNING: W03902
   end Installer;
end Hooks;
