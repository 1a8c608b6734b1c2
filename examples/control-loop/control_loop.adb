--  A PI controller holds a simulated heater at 60 degrees, sampling every 10 ms:  ada-arm run control_loop.adb

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;

procedure Control_Loop is
   subtype Duty_Cycle is Float range 0.0 .. 1.0;

   Period   : constant Time_Span := Milliseconds (10);
   Step     : constant := 0.01;
   Ambient  : constant := 20.0;
   Setpoint : constant := 60.0;

   Temperature : Float := Ambient;
   Integral    : Duty_Cycle := 0.0;

   function Clamp (Value : Float) return Duty_Cycle is (Float'Max (0.0, Float'Min (1.0, Value)));

   procedure Control (Measured : Float; Power : out Duty_Cycle) is
      Error : constant Float := Setpoint - Measured;
   begin
      Integral := Clamp (Integral + 0.05 * Error * Step);
      Power := Clamp (0.02 * Error + Integral);
   end Control;

   procedure Simulate_Heater (Power : Duty_Cycle) is
   begin
      Temperature := Temperature + Step * (150.0 * Power - 1.5 * (Temperature - Ambient));
   end Simulate_Heater;

   Power : Duty_Cycle;
   Next  : Time := Clock;
begin
   for Sample in 1 .. 300 loop
      Control (Temperature, Power);
      Simulate_Heater (Power);
      if Sample mod 30 = 0 then
         Put (Integer'Image (10 * Sample) & " ms:" & Integer'Image (Integer (Temperature)) & " degrees,");
         Put_Line (Integer'Image (Integer (100.0 * Power)) & "% power");
      end if;
      Next := Next + Period;
      delay until Next;
   end loop;
end Control_Loop;
