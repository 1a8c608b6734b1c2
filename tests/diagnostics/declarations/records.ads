package Records is
   type Shape is abstract tagged null record;
   type Lock is limited null record;
   type Later;
   use type Later;  --  ERROR: E03101
   Size : Integer := 0;

   type Parts is record
      Early : Later;  --  ERROR: E03701
      Name  : String;  --  ERROR: E03702
      Form  : Shape;  --  ERROR: E03703
      First : Integer := 0;
      Again : Integer := First;  --  ERROR: E03713
   end record;
   type Later is null record;

   type Row (N : Natural) is array (1 .. 2) of Integer;  --  ERROR: E03704
   type Real (X : Float) is null record;  --  ERROR: E03705
   type Half (A : Integer := 1; B : Integer) is null record;  --  ERROR: E03706
   type Node (A : Integer := 1) is tagged null record;  --  ERROR: E03707
   type Ref (A : access Integer := null) is null record;  --  ERROR: E03708
   type Unknown (<>) is null record;  --  ERROR: E03709
   type Twice (A : Integer := 1; B : Integer := A) is null record;  --  ERROR: E03712
   type Plain is abstract new Integer;  --  ERROR: E03716

   type Buffer (N : Natural) is record
      Text : String (1 .. N + 1);  --  ERROR: E03710
      Last : Natural range 0 .. N;  --  ERROR: E03711
   end record;

   type Measured is limited record
      Text : String (1 .. Measured'Size);  --  ERROR: E03714
   end record;

   type Guarded is tagged record
      Guard : Lock;  --  ERROR: E07701
   end record;

   type By_Variable is record
      case Size is  --  ERROR: E03118
         when others => null;
      end case;
   end record;

   type By_Access (P : access Integer) is record
      case P is  --  ERROR: E03119
         when others => null;
      end case;
   end record;

   type Chain is record
      Next : Chain;  --  ERROR: E08115
   end record;

   type Tree is private;
   type Pair is array (1 .. 2) of Tree;
private
   type Tree is record  --  ERROR: E03123
      Children : Pair;
   end record;
end Records;
