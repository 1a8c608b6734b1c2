package Representation is
   type Level is range 0 .. 100 with Size => 4;  --  ERROR: E13900
   type Wide is range 0 .. 100 with Size => 256;  --  ERROR: E13902
   type Page is range 0 .. 100 with Alignment => 2 ** 30;  --  ERROR: E13904
   type Shape is tagged null record with Alignment => 1;  --  ERROR: E13905
   type Block is array (1 .. 12) of Character;
   type Blocks is array (1 .. 2) of Block with Component_Size => 97;  --  ERROR: E13908
   Shared : Block with Atomic;  --  ERROR: E16901

   Length : Positive := 3;
   type Name is new String (1 .. Length) with Size => 24;  --  ERROR: E13903

   type Frame is record
      Kind, Mode : Boolean;
      Count      : aliased Integer;
      Data       : Block;
   end record;
   for Frame use record
      Kind  at 0 range 0 .. 1;
      Mode  at 0 range 1 .. 2;  --  ERROR: E13906
      Count at 1 range 0 .. 31;  --  ERROR: E13907
      Data  at 8 range 1 .. 96;  --  ERROR: E13909
   end record;
end Representation;

with System;
package Orders is
   type Word is record
      Value : Integer;
   end record
   with Bit_Order => System.Low_Order_First, Scalar_Storage_Order => System.High_Order_First;  --  ERROR: E13910
end Orders;
