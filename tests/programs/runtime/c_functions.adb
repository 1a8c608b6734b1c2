with Ada.Text_IO;
with Interfaces.C; use Interfaces.C;
with System;       use System;

procedure C_Functions is
   function Calloc (Count, Size : size_t) return Address with Import, Convention => C;
   function Realloc (Location : Address; Size : size_t) return Address with Import, Convention => C;
   function Malloc (Size : size_t) return Address with Import, Convention => C;
   procedure Free (Location : Address) with Import, Convention => C;
   function Strlen (Text : Address) return size_t with Import, Convention => C;

   Small : constant Address := Calloc (3, 2);
   Text  : String (1 .. 5) with Import, Address => Small;
begin
   pragma Assert (Strlen (Small) = 0 and Malloc (100_000_000) = Null_Address and Calloc (2**16, 2**16) = Null_Address);
   Text := "moved";
   declare
      Large : constant Address := Realloc (Small, 1_000);
      Moved : String (1 .. Natural (Strlen (Large))) with Import, Address => Large;
   begin
      Ada.Text_IO.Put_Line (Moved);
      Free (Large);
   end;
end C_Functions;
