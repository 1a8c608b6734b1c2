--  Min and Max give the operand that is a number, so that a limit holds whichever way round it is written.

procedure Extremes_Of_NaN is
   generic
      type Real is digits <>;
   procedure Try;

   procedure Try is
      Zero : Real := 0.0 with Volatile;
      NaN  : constant Real := Zero / Zero;
      Two  : constant Real := Zero + 2.0;
   begin
      pragma Assert (Real'Max (NaN, Two) = 2.0 and Real'Max (Two, NaN) = 2.0);
      pragma Assert (Real'Min (NaN, Two) = 2.0 and Real'Min (Two, NaN) = 2.0);
      pragma Assert (Real'Max (NaN, 1.0) = 1.0 and Real'Min (1.0, NaN) = 1.0);
      pragma Assert (Real'Max (1.0, Two) = 2.0 and Real'Min (1.0, Two) = 1.0);
   end Try;

   procedure Try_Single is new Try (Float);
   procedure Try_Double is new Try (Long_Float);
begin
   Try_Single;
   Try_Double;
end Extremes_Of_NaN;
