--  Picture strings (RM F.3.1), and the output that they describe (F.3.2).

package System.Pictures is
   pragma Preelaborate;

   Max_Length : constant := 60;

   --  Expanded, in upper case, and padded with spaces so that "=" serves.
   type Picture is record
      Length          : Natural := 0;
      Text            : String (1 .. Max_Length) := (others => ' ');
      Blank_When_Zero : Boolean := False;
   end record;

   --  Its length is 0 unless the arguments are valid.
   function Parse (Source : String; Blank_When_Zero : Boolean) return Picture;

   function Count (Pic : Picture; Symbol : Character) return Natural;

   --  The position of the first of Symbols from From on, or Pic.Length + 1.
   function Find (Pic : Picture; Symbols : String; From : Positive := 1) return Positive;

   function Is_In (Symbol : Character; Symbols : String) return Boolean is (for some Each of Symbols => Each = Symbol);

   function Output_Length (Pic : Picture; Currency_Length : Natural) return Natural is
     (Pic.Length - Count (Pic, 'V') + (if Count (Pic, '$') > 0 then Currency_Length - 1 else 0));

end System.Pictures;
