package Components is
   type Secret is tagged private;
private
   type Secret is tagged record
      Code : Integer;
   end record;
end Components;

package Components.Child is
   type Open is new Secret with record
      Code : Integer;  --  ERROR: E08710
   end record;
end Components.Child;
