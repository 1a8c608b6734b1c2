pragma Profile (No_Implementation_Extensions);

with Ada.Text_IO;
with Interfaces.C;
with System.Collections;  --  ERROR: E13582
procedure Extensions is
   Plain  : Long_Integer := 0 with Volatile;
   Whole  : Integer := 0 with Volatile_Full_Access;  --  ERROR: E13582
   Wide   : Long_Long_Integer := 0;  --  ERROR: E13582
   Byte   : Interfaces.Unsigned_8 := 0;  --  ERROR: E13582
   Number : Interfaces.C.int := Interfaces.C.int'First;
   Start  : System.Address := System.Null_Address;
   pragma Unreferenced (Start);  --  ERROR: E13582
   pragma Assert (Plain = 0);
begin
   Ada.Text_IO.Put_Line (Integer'Image (Whole));
   Ada.Text_IO.Put_Line (Whole'Img);  --  ERROR: E13582
end Extensions;
