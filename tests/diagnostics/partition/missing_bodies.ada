--  Build

package Motor is  --  ERROR: E10120
   procedure Start;
end Motor;

with Motor;
procedure Main is
   procedure Stop is separate;  --  ERROR: E10121
begin
   Motor.Start;
   Stop;
end Main;
