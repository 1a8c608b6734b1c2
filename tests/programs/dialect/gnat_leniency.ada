--  What GNAT accepts beyond the RM, and libraries rely on.

pragma Assertion_Policy (Debug => Disable);
pragma Overflow_Mode (Strict);

generic
   First : Integer;
package Counters with Preelaborate is
   function Start return Integer is (First);
end Counters;

with Counters;
package From_Five is new Counters (5);

with From_Five;
package Shapes with Preelaborate is
   type Outline;

   type Shape is tagged null record;
   function Outline_Of (Item : Shape) return Outline;

   type Outline is tagged record
      Corners : Integer;
   end record;

   type Square is new Shape with null record;

   type Dashed is new Outline with record  --  It inherits no function that it would have to override
      Gap : Integer;
   end record;
end Shapes;

package body Shapes is
   function Outline_Of (Item : Shape) return Outline is
     (Corners => (if Shape'Class (Item) in Square then 4 else From_Five.Start));
end Shapes;

with Ada.Text_IO;
with Shapes; use Shapes;

procedure GNAT_Leniency is
   type Angle is delta 0.25 range -100.0 .. 100.0;
   Third : constant := Angle (1) / (2 * 1.5);
   type Half_Angle is delta 0.25 range 0.0 .. Angle'Last / 2.0;

   procedure Show (Item : Shape'Class) is
   begin
      pragma Debug (Absent_Tracer.Trace (Item));
      Ada.Text_IO.Put_Line (Item.Outline_Of.Corners'Img);
   end Show;
begin
   Show (Shape'(null record));
   Show (Square'(null record));
   Ada.Text_IO.Put_Line (Integer'Image (Integer (Third * 3_000.0)) & Half_Angle'Last'Img);
end GNAT_Leniency;
