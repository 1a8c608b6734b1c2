--  Build

package Left with Elaborate_Body is
end Left;

package Right with Elaborate_Body is
end Right;

with Right;  --  ERROR: E10116
package body Left is
end Left;

with Left;
package body Right is
end Right;

with Left;
procedure Main is
begin
   null;
end Main;
