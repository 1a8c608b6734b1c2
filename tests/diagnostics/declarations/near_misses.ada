with System;
package Motor is
   procedure Start (Speed : Integer);
   procedure Brake;

   type Drive is tagged null record;
   procedure Spin (D : Drive) is null;
   type Servo is new Drive with null record;
   overriding procedure Spin (D : Servo; Turns : Integer) is null;  --  ERROR: E08109
   overriding procedure Sipn (D : Servo) is null;  --  ERROR: E08109

   Control : Integer with Address => 16#4000_0000#;  --  ERROR: E08301
end Motor;

package body Motor is
   procedure Start (Speed : Float) is null;
   procedure Braek is null;
end Motor;  --  ERROR: E03124 E03124

--  A missing semicolon does not hide what else the unit lacks.
procedure Lights is
   type Color is (Red, Green, Blue);
   Shown : Color := Red  --  ERROR: E02021
begin
   case Shown is  --  ERROR: E05302
      when Red => null;
   end case;
end Lights;
