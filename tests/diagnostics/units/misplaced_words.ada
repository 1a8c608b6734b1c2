package Parent is
   procedure Start;
end Parent;

private procedure Parent.Reset;

private procedure Parent.Reset is  --  ERROR: E10127
begin
   null;
end Parent.Reset;

private with Parent;
use Parent;  --  ERROR: E10125
package Client is
end Client;

package body Parent is
   procedure Start is null;
   function "+" (X : Boolean) return Boolean is separate;  --  ERROR: E10126
end Parent;
