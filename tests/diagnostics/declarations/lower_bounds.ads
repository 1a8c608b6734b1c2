package Lower_Bounds is
   type Vector is array (Natural range 0 .. <>) of Integer;
   type Matrix is array (Positive range <>, Positive range <>) of Integer;
   subtype Text is String (1 .. <>);

   Right : Vector (0 .. 3);
   Wrong : Vector (1 .. 3);  --  ERROR: E03129
   subtype Later is Text (2 .. <>);  --  ERROR: E03129
   subtype Half is Matrix (1 .. <>, 1 .. 3);  --  ERROR: E03130
   subtype Open is Integer range 1 .. <>;  --  ERROR: E03330
   Empty : Text;  --  ERROR: E03750
end Lower_Bounds;
