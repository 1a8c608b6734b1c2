--  GNAT's assertions, and the reach of an Assertion_Policy.

with Ada.Assertions; use Ada.Assertions;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Assertion_Forms is
   procedure Clamp (X : in out Integer)
   with Contract_Cases => (X < 0 => X = 0, X > 9 => X = 9, (X in 5 .. 12) => X = X'Old);

   procedure Clamp (X : in out Integer) is
   begin
      X := (if X = -7 then 1 else Integer'Max (0, Integer'Min (9, X)));
   end Clamp;

   procedure Try (Start : Integer) is
      X : Integer := Start;
   begin
      Clamp (X);
      Put_Line (Integer'Image (X));
   exception
      when Assertion_Error =>
         Put_Line (Integer'Image (Start) & " breaks the contract");
   end Try;

   procedure Count_Down (Step : Integer) is
      N : Integer := 6;
   begin
      for Round in 1 .. 3 loop
         pragma Loop_Variant (Decreases => N);
         pragma Loop_Invariant (N <= 6);
         N := N - Step;
      end loop;
      Put_Line ("reached" & Integer'Image (N));
   exception
      when Assertion_Error =>
         Put_Line ("no progress");
   end Count_Down;

   subtype Odd is Integer with Predicate => Odd mod 2 = 1;
   subtype Digit is Integer with Predicate => Digit in 1 .. 2 | 8;
begin
   Try (-3);
   Try (-7);
   Try (2);
   Try (10);
   Try (6);
   Count_Down (1);
   Count_Down (0);

   declare
      pragma Assertion_Policy (Assert => Ignore, Debug => Check);
   begin
      pragma Assert (4 in Odd);
      pragma Debug (Put_Line ("debugging"));
      pragma Debug (4 in Odd, Put_Line ("never"));
   end;

   for D in Digit loop
      Put (Integer'Image (D));
   end loop;
   New_Line;
end Assertion_Forms;
