with Ada.IO_Exceptions;
use Ada.IO_Exceptions;
with System.Text_Files.Numbers;
use System.Text_Files.Numbers;
with System.Text_Files.Output;

package body System.Text_Files.Pairs is

   procedure Get (From : in out Source; Re, Im : out Long_Float; Is_Single : Boolean) is
      Is_Enclosed, Is_Apart : Boolean;
   begin
      Skip_Blanks (From);
      Is_Enclosed := Skip (From, '(');
      Re := Scan_Float (From, Long_Float'First, Long_Float'Last, Is_Single);
      Is_Apart := Peek (From) in -1 | 9 | 32;
      Skip_Blanks (From);
      if not Skip (From, ',') and not Is_Apart then
         raise Data_Error with "a comma or a blank was expected";
      end if;
      Im := Scan_Float (From, Long_Float'First, Long_Float'Last, Is_Single);
      if Is_Enclosed then
         Skip_Blanks (From);
         if not Skip (From, ')') then
            raise Data_Error with "a right parenthesis was expected";
         end if;
      end if;
      Finish (From);
   end Get;

   procedure Put (File : Handle; Re, Im : Long_Float; Fore, Aft, Exp : Natural) is
      First  : constant Long_Numeral := Float_Image (Re, Aft, Exp);
      Second : constant Long_Numeral := Float_Image (Im, Aft, Exp);
   begin
      Output.Make_Room (File, Field_Width (First, Fore) + Field_Width (Second, Fore) + 3);
      Output.Put (File, "(");
      Put (File, First, Fore);
      Output.Put (File, ",");
      Put (File, Second, Fore);
      Output.Put (File, ")");
   end Put;

   function Image (Re, Im : Long_Float; Length, Aft, Exp : Natural) return Numeral is
      First  : constant Long_Numeral := Float_Image (Re, Aft, Exp);
      Second : constant Long_Numeral := Float_Image (Im, Aft, Exp);
      Gap    : constant Integer := Length - First.Length - Second.Length - 3;
   begin
      if Gap < 0 then
         raise Layout_Error with "the string is too short";
      end if;
      return
        (Length, Length,
         '(' & First.Text (1 .. First.Length) & ',' & String'(1 .. Gap => ' ') & Second.Text (1 .. Second.Length)
           & ')');
   end Image;

end System.Text_Files.Pairs;
