procedure Specifications is
   N : Integer := 4;
   A : Integer with Volatil;  --  ERROR: E13500
   B : Integer with Pack;  --  ERROR: E13501
   C : Integer with Size;  --  ERROR: E13502
   procedure D with Pre'Class => True;  --  ERROR: E13503
   E : Integer with Atomic, Atomic;  --  ERROR: E13504
   F : Integer with Size => -8;  --  ERROR: E13510
   G : Integer with Alignment => 3;  --  ERROR: E13511
   H : Integer with Export, External_Name => N'Img;  --  ERROR: E13512
   I : Integer with Convention => Pascal;  --  ERROR: E15510
   J : Integer with Convention => "C";  --  ERROR: E13513
   K : Integer with Import, Export;  --  ERROR: E13590
   L : Integer with Link_Name => "l";  --  ERROR: E15513
   M : Integer := 1 with Import;  --  ERROR: E15514
   O : String (1 .. 2) with Atomic_Components;  --  ERROR: E16510

   type Lines is array (1 .. 2) of String (1 .. 2) with Default_Component_Value => "ab";  --  ERROR: E03510
   subtype Even is Integer with Static_Predicate => Even mod 2 = 0;  --  ERROR: E03511
   type Volts is delta 0.1 range 0.0 .. 5.0 with Small => 0.5;  --  ERROR: E03512
   type Money is delta 0.01 digits 6 with Machine_Radix => 8;  --  ERROR: E19510
   type Plain is null record with Unchecked_Union;  --  ERROR: E15511
   type Bits is array (1 .. 8) of Boolean with Pack;
   type Loose is new Bits with Pack => False;  --  ERROR: E13515
   type Pointer is access Integer with Default_Storage_Pool => null;  --  ERROR: E13540
   type Other_Pointer is new Pointer with Storage_Size => 0;  --  ERROR: E13591

   package Nested with Pure is  --  ERROR: E10510
   end Nested;

   generic
      type T is private with Atomic;  --  ERROR: E13507
   package Shared is end;

   procedure Nothing is null with Pre => N > 0;  --  ERROR: E06510
   procedure Never is null with No_Return;  --  ERROR: E06512
   procedure Cases with Import, Contract_Cases => True;  --  ERROR: E06511

   procedure D with Inline is  --  ERROR: E13509
   begin
      null;
   end D;
begin
   null;
end Specifications;
