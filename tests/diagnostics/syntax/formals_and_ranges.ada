procedure Formals_And_Ranges is
   type Truths is array (Boolean range <>) of Integer;
   A : Integer := (1 .. 2);  --  ERROR: E04912
   B : Truths (A = 1 .. True);  --  ERROR: E03903
   generic
      type Row is array (1 .. 3) of Integer;  --  ERROR: E12904
   package Rows is end;
   generic
   function "abs" (X : Boolean) return Boolean with Import;  --  ERROR: E12905
   generic
      with function "+" (L, R : Integer) return Integer is "+";  --  ERROR: E12504
   package Sums is end;
begin
   null;
end Formals_And_Ranges;
