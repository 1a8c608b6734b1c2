with Ada.Calendar; use Ada.Calendar;
with Ada.Text_IO;  use Ada.Text_IO;

procedure Calendar_Dates is
   procedure Show (Date : Time) is
   begin
      Put_Line
        (Integer'Image (Year (Date)) & Integer'Image (Month (Date)) & Integer'Image (Day (Date))
         & Duration'Image (Seconds (Date)));
   end Show;

   Start : constant Time := Clock;
begin
   Show (Time_Of (1901, 1, 1));
   Show (Time_Of (2399, 12, 31, 86_399.5));
   Show (Time_Of (2000, 2, 28, 86_400.0));
   Show (Time_Of (2100, 3, 1) - 0.25);
   Show (Time_Of (2149, 12, 31) + 86_400.0);
   Put_Line (Duration'Image (Time_Of (2024, 3, 1) - Time_Of (1970, 1, 1)));

   delay 0.01;
   pragma Assert (Clock - Start >= 0.01);
   delay until Start + 0.02;
   pragma Assert (Clock - Start >= 0.02);

   Show (Time_Of (2023, 2, 29));
exception
   when Time_Error =>
      Put_Line ("no such day");
end Calendar_Dates;
