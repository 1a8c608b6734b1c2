--  Build

package Motor is
   pragma Elaborate_Body;
end Motor;

package body Motor is
   procedure Brake is separate;
end Motor;

separate (Motor)
procedure Brake is
begin
   null;
end Brake;

package Motor.Brake is  --  ERROR: E10122
end Motor.Brake;

with Motor.Brake;
procedure Main is
begin
   null;
end Main;
