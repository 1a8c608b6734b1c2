--  A fixed point control loop with saturation, closed around a simulated motor.
with Ada.Text_IO; use Ada.Text_IO;

procedure PID_Controller is
   type Signal is delta 2.0**(-12) range -2000.0 .. 2000.0 with Small => 2.0**(-12);
   type Gain is delta 2.0**(-8) range 0.0 .. 100.0 with Small => 2.0**(-8);
   subtype Duty is Signal range -100.0 .. 100.0;

   generic
      type Quantity is delta <>;
      Proportional, Integral : Gain;
      Memory : in out Quantity;
      with function Limit (Item : Quantity'Base) return Quantity;
   function Control (Error : Quantity) return Quantity;

   function Control (Error : Quantity) return Quantity is
   begin
      Memory := Limit (Memory + Quantity'Base (Error * Integral));
      return Limit (Quantity'Base (Error * Proportional) + Memory);
   end Control;

   Saturations : Natural := 0;
   function Clamp (Item : Signal'Base) return Signal is
   begin
      Saturations := Saturations + Boolean'Pos (Item not in Duty);
      return Signal'Max (Duty'First, Signal'Min (Duty'Last, Item));
   end Clamp;

   State : array (1 .. 2) of Signal := (others => 0.0);
   function Drive is new Control (Signal, 1.5, 0.25, State (2), Clamp);

   Speed : Signal := 0.0;
begin
   for Tick in 0 .. 59 loop
      declare
         Goal   : constant Signal := (if Tick < 30 then 300.0 else -120.0);
         Output : constant Duty := Drive (Goal - Speed);
      begin
         Speed := Speed + (Output * 4 - Speed) / 8;
         if Tick mod 10 = 9 then
            Put_Line (Integer'Image (Tick) & ' ' & Integer'Image (Integer (Speed)) & Integer'Image (Integer (Output)));
         end if;
      end;
   end loop;
   Put_Line ("saturated" & Integer'Image (Saturations) & ' ' & Signal'Image (State (1)));
end PID_Controller;
