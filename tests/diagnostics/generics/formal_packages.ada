procedure Formal_Packages is
   generic
      type Item is private;
      Size : Positive;
   package Queues is end;
   generic
   package Other is end;

   generic
      with package Q is new Queues (Item => <>, Size => 4);
   package Users is
      Spare : Q.Item;
      Limit : Integer := Q.Size;  --  ERROR: E04101
   end Users;

   package Four is new Queues (Integer, 2 + 2);
   package Five is new Queues (Integer, 5);
   package Unrelated is new Other;

   package U1 is new Users (Four);
   package U2 is new Users (Five);  --  ERROR: E12561
   package U3 is new Users (Unrelated);  --  ERROR: E12560
begin
   null;
end Formal_Packages;
