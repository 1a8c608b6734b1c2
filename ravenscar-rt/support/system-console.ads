--  Text on the board's console, for Ada.Text_IO and for crash reports.

with System.Machine; use System.Machine;

package System.Console is
   pragma Preelaborate;

   --  Keep other tasks' output out of what is written in between. They do not nest.
   procedure Lock;
   procedure Unlock;

   procedure Put (Item : Character);
   procedure Put (Item : String);
   procedure New_Line;

   --  Name is the address of text that ends in NUL.
   procedure Put_Name (Name : Word);
   procedure Put_Decimal (Value : Word);
   procedure Put_Hexadecimal (Value : Word);

   --  Waits for a byte.
   function Get return Character;

end System.Console;
