--  The optimiser turns each of these operations into one that the program has nowhere else.

procedure Substituted_Float_Routines is
   Input : Integer := 7 with Volatile;
   Real  : Long_Float := 6.0 with Volatile;

   function Share (Whole, Parts : Long_Float) return Long_Float is (Whole / Parts);
   function Sum (Left, Right : Long_Float) return Long_Float is (Left + Right);
   function Widened (Count : Long_Long_Integer) return Long_Float is (Long_Float (Count));
begin
   pragma Assert (Share (Real, 4.0) = 1.5);
   pragma Assert (Sum (Real, -Real) = 0.0);
   pragma Assert (Widened (Long_Long_Integer (Input)) = 7.0);
end Substituted_Float_Routines;
