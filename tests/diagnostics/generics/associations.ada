procedure Associations is
   generic
      type Item is private;
      Size : Positive := 8;
   package Queues is end;

   package Q1 is new Queues (Integer, 4, 5);  --  ERROR: E12510
   package Q2 is new Queues (Itme => Integer);  --  ERROR: E12511
   package Q3 is new Queues (Integer, Item => Float);  --  ERROR: E12513
   package Q4 is new Queues (Integer range 1 .. 3);  --  ERROR: E12514
   package Q5 is new Queues (<>);  --  ERROR: E12514
   package Q6 is new Queues (Size => 3);  --  ERROR: E12572
   procedure Q7 is new Queues (Integer);  --  ERROR: E12570

   generic
      with function Size (X : Integer) return Natural;
      with function Size (X : Float) return Natural;
   package Sizes is
      package Again is new Sizes (Size, Size);  --  ERROR: E12571
   end Sizes;
   function Zero (X : Integer) return Natural is (0);
   package S1 is new Sizes (Size => Zero);  --  ERROR: E12512
begin
   null;
end Associations;
