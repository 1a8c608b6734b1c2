procedure Declarations is
   A : Integer = 1;  --  ERROR: E02020
   B : Integer  --  ERROR: E02021
   Spare : Integer;
   Range : Integer;  --  ERROR: E02022
   procedure P (X : Integer range 1 .. 2) is null;  --  ERROR: E03901
   C : constant Integer renames A;  --  ERROR: E03902
   type T1 is array (Positive range <>, Boolean) of Integer;  --  ERROR: E03910
   type T2 is record end record;  --  ERROR: E03911
   type T3 is record
      X : Integer;
      null;  --  ERROR: E03912
   end record;
   type T4 (D : Boolean) is record
      case D is
         when others => null;
      end case;
      X : Integer;  --  ERROR: E03913
   end record;
   type T5 is record
      X : array (1 .. 2) of Integer;  --  ERROR: E03914
   end record;
   type T6 is limited range 1 .. 2;  --  ERROR: E03915
   type T7 is range <>;  --  ERROR: E03922
   entry E;  --  ERROR: E03920
   function "++" (X : Integer) return Integer is (X);  --  ERROR: E06901
   procedure "+" (X : Integer) is null;  --  ERROR: E06902
   function F return Integer is null;  --  ERROR: E06903
   function G return Integer with Inline is (1);  --  ERROR: E13001
   package Outer.Inner is end;  --  ERROR: E10901
   generic
      type U is (One, Two);  --  ERROR: E12901
      V : out Integer;  --  ERROR: E12903
   package H is end;
   generic
   task Worker;  --  ERROR: E12902
   A := 2;  --  ERROR: E03921
begin
   null;
end Declarations;

X : Integer;  --  ERROR: E02020

private package body Hidden is end;  --  ERROR: E10902
