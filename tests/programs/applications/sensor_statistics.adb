--  Filters and summarises readings with generic algorithms over any floating point type.
with Ada.Containers.Generic_Array_Sort;
with Ada.Numerics.Generic_Elementary_Functions;
with Ada.Text_IO; use Ada.Text_IO;

procedure Sensor_Statistics is
   generic
      type Real is digits <>;
      type Index is (<>);
      type Series is array (Index range <>) of Real;
   package Statistics is
      function Fold (Items : Series; Start : Real'Base; Step : access function (Sum, Item : Real'Base) return Real'Base)
        return Real'Base;
      procedure Report (Title : String; Items : Series);
   end Statistics;

   package body Statistics is
      package Functions is new Ada.Numerics.Generic_Elementary_Functions (Real'Base);
      package Real_IO is new Float_IO (Real'Base);
      procedure Sort is new Ada.Containers.Generic_Array_Sort (Index, Real, Series);

      function Fold (Items : Series; Start : Real'Base; Step : access function (Sum, Item : Real'Base) return Real'Base)
        return Real'Base is
      begin
         return Sum : Real'Base := Start do
            for Item of Items loop
               Sum := Step (Sum, Item);
            end loop;
         end return;
      end Fold;

      procedure Report (Title : String; Items : Series) is
         function Plus (Sum, Item : Real'Base) return Real'Base is (Sum + Item);
         Mean : constant Real'Base := Fold (Items, 0.0, Plus'Access) / Real'Base (Items'Length);
         function Spread (Sum, Item : Real'Base) return Real'Base is (Sum + (Item - Mean)**2);
         Sorted  : Series := Items;
         Results : array (1 .. 4) of Real'Base;
      begin
         Sort (Sorted);
         Results :=
           (Mean, Functions.Sqrt (Fold (Items, 0.0, Spread'Access) / Real'Base (Items'Length)),
            Sorted (Index'Val (Index'Pos (Sorted'First) + Sorted'Length / 2)), Real'Floor (Sorted (Sorted'First)));
         Put (Title);
         for Result of Results loop
            Real_IO.Put (Result, Fore => 6, Aft => 2, Exp => 0);
         end loop;
         New_Line;
      end Report;
   end Statistics;

   type Celsius is digits 5 range -40.0 .. 125.0;
   type Day is (Mon, Tue, Wed, Thu, Fri);
   type Temperatures is array (Day range <>) of Celsius;
   type Pressures is array (Long_Long_Integer range <>) of Long_Float;
   package Weather is new Statistics (Celsius, Day, Temperatures);
   package Barometer is new Statistics (Long_Float, Long_Long_Integer, Pressures);

   Week  : Temperatures := (-3.5, 2.25, 7.0, 11.5, 4.0);
   Trace : Pressures (5_000_000_001 .. 5_000_000_009);
begin
   for Time in Trace'Range loop
      Trace (Time) := 1013.25 + Long_Float (Time * 7 mod 11) / 4.0;
   end loop;
   Weather.Report ("week", Week);
   Weather.Report ("late", Week (Wed .. Fri));
   Barometer.Report ("hPa ", Trace);
   for Each of Week loop
      Each := Each * 12.0;
   end loop;
exception
   when Constraint_Error =>
      Weather.Report ("hot ", Week);
end Sensor_Statistics;
