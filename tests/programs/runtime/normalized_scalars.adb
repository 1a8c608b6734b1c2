pragma Normalize_Scalars;

with Ada.Text_IO;

procedure Normalized_Scalars is
   type Level is range -10 .. 10;
   type Colour is (Red, Green);
   type Colours is array (1 .. 3) of Colour;
   type Reading is record
      Given : Natural := 1;
      Size  : Level;
      Gain  : Float;
      Lamps : Colours;
   end record;

   Local : Natural;
   Whole : Reading;
   Heap  : constant access Reading := new Reading;
begin
   pragma Assert (not Local'Valid and Whole.Given = 1);
   pragma Assert (not Whole.Size'Valid and not Whole.Gain'Valid and not Whole.Lamps (3)'Valid);
   pragma Assert (not Heap.Size'Valid and Heap.Given = 1);
   Ada.Text_IO.Put_Line ("all invalid");
end Normalized_Scalars;
