--  Three floating-point PID loops with limits, driving simple models of motors. The coefficients are powers of two
--  and each value is kept on a grid, so no result depends on fused multiply-add.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Motor_Control is
   Seed  : Unsigned_32 := 16#0307_0B00# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   subtype Duty is Float range -1024.0 .. 1024.0;

   type Controller is record
      Integral, Previous : Float := 0.0;
      Output             : Duty := 0.0;
   end record;

   type Axis is record
      Control       : Controller;
      Speed, Target : Float := 0.0;
      Stalls        : Natural := 0;
   end record;

   function Clamp (Value, Limit : Float) return Float is
     (if Value > Limit then Limit elsif Value < -Limit then -Limit else Value);

   procedure Update (Self : in out Controller; Error : Float) is
   begin
      Self.Integral := Clamp (Self.Integral + Error, 4096.0);
      Self.Output := Clamp (2.0 * Error + 0.125 * Self.Integral + 0.5 * (Error - Self.Previous), Duty'Last);
      Self.Previous := Error;
   end Update;

   procedure Step (Self : in out Axis; Load : Float) is
   begin
      Update (Self.Control, Self.Target - Self.Speed);
      Self.Speed := Float (Integer (Self.Speed + 0.25 * (Self.Control.Output - Load) - 0.0625 * Self.Speed + 0.001));
      if abs Self.Speed < 4.0 and abs Self.Control.Output > 64.0 then
         Self.Stalls := Self.Stalls + 1;
      end if;
   end Step;

   Axes : array (1 .. 3) of Axis;
begin
   for Tick in 0 .. 11_999 loop
      for Motor of Axes loop
         if Tick mod 50 = 0 then
            Motor.Target := Float (Random mod 2000 - 1000);
         end if;
         Step (Motor, Load => Float (Random mod 32));
         Sum := Sum * 31 + Unsigned_32'Mod (Integer (Motor.Speed) + Motor.Stalls);
      end loop;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Motor_Control;
