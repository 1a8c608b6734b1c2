package Family is
   package Inner is
   end Inner;
end Family;

private package Family.Secret is
end Family.Secret;

procedure Tool is
begin
   null;
end Tool;

with Ada.Text_OI;  --  ERROR: E10112
with Family.Secret;  --  ERROR: E10102
limited with Tool;  --  ERROR: E10114
package Stranger is
end Stranger;

limited with Family;  --  ERROR: E10104
package Family.Child is
end Family.Child;

with Family;
limited with Family;  --  ERROR: E10105
package Twice is
end Twice;

limited with Family;
package Glance is
   use Family;  --  ERROR: E08108
end Glance;

with Family;
package Alias is
   package Part renames Family.Inner;
end Alias;

with Alias;
use Alias.Part;
limited with Family;  --  ERROR: E10106
package Through_Alias is
end Through_Alias;

limited with Family;  --  ERROR: E10103
procedure Limited_Body is
begin
   null;
end Limited_Body;

with Egg;
package Hen is
end Hen;

with Hen;  --  ERROR: E10113
package Egg is
end Egg;

with Family;
package Part renames Family.Inner;  --  ERROR: E10124
