--  Fields of device registers.

with System.Machine; use System.Machine;

package System.Registers is
   pragma Preelaborate;

   --  Gives the bits under Field the values that they have in Value. Reads the register back, so that the write has
   --  taken effect on return.
   procedure Modify (Register, Field, Value : Word);

   procedure Set (Register, Bits : Word);

   --  Waits until the bits under Field equal Value. Gives False after a tenth of a second or more at 16 MHz.
   function Await (Register, Field, Value : Word) return Boolean;

end System.Registers;
