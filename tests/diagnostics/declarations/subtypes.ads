package Subtypes is
   type Pair (Left, Right : Natural) is null record;
   type Link is not null access Integer;
   subtype Line is String (1 .. 80);
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;

   subtype A is Integer'Class;  --  ERROR: E03102
   subtype B is String'Base;  --  ERROR: E03103
   subtype C is String range 1 .. 2;  --  ERROR: E03104
   subtype D is Line (1 .. 2);  --  ERROR: E03105
   subtype E is String (1 .. 2, 1 .. 2);  --  ERROR: E03106
   subtype F is Pair (Left => 1);  --  ERROR: E03107
   subtype G is not null Integer;  --  ERROR: E03108
   subtype H is not null Link;  --  ERROR: E03109
   subtype I is String (Even);  --  ERROR: E03310
   type J is array (Float range <>) of Boolean;  --  ERROR: E03117
end Subtypes;
