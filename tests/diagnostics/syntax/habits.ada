#include <stdint.h>  --  ERROR: E02001
procedure Habits is
   X : Integer := 0b101;  --  ERROR: E02010
   A : array (1 .. 3) of Integer;  // samples  --  ERROR: E02015
   Integer Y;  --  ERROR: E02020
begin
   /* not a comment */  --  ERROR: E02015
   X++;  --  ERROR: E02006
   X += 1;  --  ERROR: E02006
   X--;  --  ERROR: E02025
   X := 0;
   A[1] := 2;  --  ERROR: E02020
   X := X << 2;  --  ERROR: E02020
   if X := 2 then  --  ERROR: E02020
      null;
   elif X = 3 then  --  ERROR: E02020
      null;
   end if;
   for I in 1 to 10 loop  --  ERROR: E02020
      null;
   end for;  --  ERROR: E02031
   if 1 < X < 3 then  --  ERROR: E04902
      null;
   end if;
   if X = 1 then
      null;
   else if X = 2 then
      null;
   end if;
end Habits;  --  ERROR: E02030

procedure Braces is
   X : Integer := 0;
begin
   if (X = 1) {  --  ERROR: E02001
      X := 2;
   }  --  ERROR: E02001
end Braces;

procedure Without_Is  --  ERROR: E02021
   X : Integer;
begin
   X := 1;
end Without_Is;
