procedure Tool is
begin
   null;
end Tool;

package Tool.Child is  --  ERROR: E10107
end Tool.Child;

generic
package Template is
end Template;

package Template.Child is  --  ERROR: E10108
end Template.Child;

with Template;
package Instance is new Template;

package Instance.Child is  --  ERROR: E10109
end Instance.Child;

package Complete is
end Complete;

package body Complete is  --  ERROR: E07107
end Complete;

package body Orphan is  --  ERROR: E10115
end Orphan;
