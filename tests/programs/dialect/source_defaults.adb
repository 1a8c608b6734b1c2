with Ada.Text_IO;
with GNAT.Source_Info;

procedure Source_Defaults is
   procedure Log (Place : String := GNAT.Source_Info.Source_Location; Line : Natural := GNAT.Source_Info.Line) is
   begin
      Ada.Text_IO.Put_Line (Place & Natural'Image (Line));
   end Log;
begin
   Log;
end Source_Defaults;
