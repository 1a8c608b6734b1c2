--  Static expressions are exact, and are rounded only at the end.
with Ada.Text_IO; use Ada.Text_IO;

procedure Static_Evaluation is
   type Byte is mod 2**8;
   type Digit is mod 10;
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   type Volts is delta 0.125 range -8.0 .. 8.0;
   type Money is delta 0.01 digits 6;
   subtype Busy is Day with Static_Predicate => Busy in Tue .. Thu | Sat;
   subtype Calm is Day with Static_Predicate => not (Calm in Busy) and Calm /= Sun;

   subtype Odd is Integer with Static_Predicate => Odd in 1 | 3;
   function Half (Value : Odd) return Integer is (case Value is when 1 => 0, when 3 => 1);

   Third : constant := 1.0 / 3.0;
   Name  : constant String := "exact" & ' ' & "values";

   function Plus (Left, Right : Integer) return Integer renames "+";
   function First_Day return Day renames Mon;

   procedure Show (Value : Long_Long_Integer) is
   begin
      Put (Long_Long_Integer'Image (Value));
   end Show;

   Sum : constant := Plus (2, 3) + Day'Pos (First_Day);
begin
   Show (10**30 / 10**28);
   Show (Long_Long_Integer (Third * 3.0));
   Show ((-7) mod 3);
   Show ((-7) rem 3);
   Show (Long_Long_Integer (2.5));
   Show (Long_Long_Integer (-2.5));
   Show (Sum + Long_Long_Integer (Half (1)));
   Show (Name'Length);
   New_Line;

   Put_Line (Byte'Image (-1) & Byte'Image (2**7 * 2 + 3) & Byte'Image (not 5) & Byte'Image (Byte'Mod (-2)));
   Put_Line (Digit'Image (7 or 8) & Digit'Image (not 3) & Digit'Image (3**100) & Digit'Image (Digit'Succ (9)));
   Put_Line (Volts'Image (Volts'Succ (1.0)) & Money'Image (Money (1.239)) & Money'Image (Money'Round (1.235)));

   Show (Day'Width);
   Show (Volts'Fore);
   Show (Money'Aft);
   Show (Money'Scale);
   Show (Float'Exponent (8.0));
   Show (Long_Long_Integer (Float'Unbiased_Rounding (2.5)));
   Show (Long_Long_Integer (Float'Remainder (7.0, 4.0)));
   Show (Long_Long_Integer ((Float'Succ (1.0) - 1.0) * 2.0**23));
   Show (Long_Long_Integer ((1.0 - Float'Pred (1.0)) * 2.0**24));
   New_Line;

   for D in Calm loop
      Put (Day'Image (D) & ' ');
   end loop;
   Put_Line (Day'Image (Busy'First_Valid) & ' ' & Day'Image (Busy'Last_Valid));
end Static_Evaluation;
