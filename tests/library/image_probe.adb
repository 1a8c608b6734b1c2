with Ada.Text_IO;
use Ada.Text_IO;
with Probes;
use Probes;
with Samples;
use Samples;

procedure Image_Probe is
   package Real_IO is new Float_IO (Real);
   First : Positive := Texts'First;
begin
   for Index in Bits'Range loop
      Put (Real'Image (Sample (Index)) & ' ');
      Real_IO.Put (Sample (Index), Aft => 1 + Index mod 25);
      if abs Sample (Index) < 1.0E20 then
         Put (' ');
         Real_IO.Put (Sample (Index), Aft => 1 + Index mod 25, Exp => 0);
      end if;
      New_Line;
   end loop;
   for Index in Texts'Range loop
      if Texts (Index) = ';' then
         Put (Real'Value (Texts (First .. Index - 1)));
         New_Line;
         First := Index + 1;
      end if;
   end loop;
end Image_Probe;
