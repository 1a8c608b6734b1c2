package Scalar_Types is
   type Huge is range 0 .. 2**70;  --  ERROR: E03110
   type Nothing is mod 0;  --  ERROR: E03111
   type Fine is digits 40;  --  ERROR: E03112
   type Vast is digits 6 range 0.0 .. 1.0E400;  --  ERROR: E03113
   type Cents is delta 0.02 digits 4;  --  ERROR: E03114
   type Wide is delta 2.0**(-60) range -1.0E9 .. 1.0E9;  --  ERROR: E03115
   type Money is delta 0.01 digits 3 range 0.0 .. 100.0;  --  ERROR: E03116
   type Colour is (Red, Green, Red);  --  ERROR: E08101
end Scalar_Types;
