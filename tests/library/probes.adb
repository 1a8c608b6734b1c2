with Ada.Text_IO;
with Ada.Unchecked_Conversion;
with Interfaces;
use Interfaces;

package body Probes is

   function To_Float is new Ada.Unchecked_Conversion (Unsigned_64, Long_Float);
   function To_Bits is new Ada.Unchecked_Conversion (Long_Float, Unsigned_64);

   function Sample (Index : Natural) return Real is (Real (To_Float (Bits (Index))));

   procedure Put (Item : Real) is
      Figures : constant String (1 .. 16) := "0123456789abcdef";
      Value   : constant Unsigned_64 := To_Bits (Long_Float (Item));
   begin
      for Place in reverse 0 .. 15 loop
         Ada.Text_IO.Put (Figures (1 + Natural (Shift_Right (Value, 4 * Place) and 15)));
      end loop;
      Ada.Text_IO.Put (' ');
   end Put;

end Probes;
