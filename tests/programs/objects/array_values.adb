--  Aggregates, concatenation, slices, comparison and the bounds that each gives.

with Ada.Text_IO; use Ada.Text_IO;

procedure Array_Values is
   type Vector is array (Integer range <>) of Integer;
   type Matrix is array (Positive range <>, Character range <>) of Integer;
   type Triple is array (5 .. 7) of Integer;

   function Id (X : Integer) return Integer is (X);

   procedure Show (V : Vector) is
   begin
      Put (Integer'Image (V'First) & " .." & Integer'Image (V'Last) & ":");
      for X of V loop
         Put (Integer'Image (X));
      end loop;
      New_Line;
   end Show;

   A : Vector (1 .. Id (6)) := (2 | 4 => 20, 5 => Id (50), others => 0);
   B : constant Vector := (Id (3) .. Id (5) => 7);
   C : Vector (10 .. 12) := (1, others => Id (2));
   E : constant Vector (9 .. 0) := (others => 1);
   M : Matrix (1 .. 2, 'a' .. 'c') := ((1, 2, 3), ('a' => 4, others => Id (5)));
   T : constant Triple := (1, 2, 3);
   S : String := "abcdef";
begin
   Show (A);
   Show (B & C);
   Show (E & C & 9);
   Show (C (11 .. 10) & E);
   A (2 .. 5) := A (1 .. 4);
   Show (A);
   A (1 .. 4) := A (3 .. 6);
   Show (A);
   C := (C (12), C (11), C (10));
   Show (C);
   Show (Vector (T));
   for X of M loop
      Put (Integer'Image (X));
   end loop;
   New_Line;
   M := (others => (others => 0));
   Put_Line (Boolean'Image (M = (1 .. 2 => ('x' .. 'z' => 0))));
   S (2 .. 6) := S (1 .. 5);
   Put_Line (S & ' ' & Boolean'Image (S < "aabd") & ' ' & Boolean'Image (S (1 .. 2) = "aa"));
   Put_Line (Boolean'Image (B < B & 1) & ' ' & Boolean'Image (Vector'(1 => -1) < B));
   begin
      C := (1 .. Id (4) => 0);
   exception
      when Constraint_Error =>
         Show (C);
   end;
   begin
      Show (Vector'(Integer'Last => 1) & Id (2));
   exception
      when Constraint_Error =>
         Put_Line ("upper bound");
   end;
end Array_Values;
