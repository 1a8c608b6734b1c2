--  The input and output of complex numbers, for any width of text (RM G.1.3).

with System.Text_Files.Scanning;
use System.Text_Files.Scanning;

package System.Text_Files.Pairs is
   pragma Preelaborate;

   procedure Get (From : in out Source; Re, Im : out Long_Float; Is_Single : Boolean);
   procedure Put (File : Handle; Re, Im : Long_Float; Fore, Aft, Exp : Natural);

   --  Has exactly Length characters, or raises Layout_Error.
   function Image (Re, Im : Long_Float; Length, Aft, Exp : Natural) return Numeral;

end System.Text_Files.Pairs;
