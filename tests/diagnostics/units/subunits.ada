procedure Parent is
   procedure First is separate;
   procedure First (X : Integer) is separate;  --  ERROR: E10111

   procedure Nested is
      procedure Deep is separate;  --  ERROR: E10110
   begin
      null;
   end Nested;
begin
   null;
end Parent;

separate (Parent)
package body First is  --  ERROR: E10101
end First;

separate (Parent)  --  ERROR: E10123
procedure Stray is
begin
   null;
end Stray;
