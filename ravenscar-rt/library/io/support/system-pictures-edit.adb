with Ada.IO_Exceptions;

function System.Pictures.Edit
  (Value                       : Long_Long_Integer;
   Scale                       : Integer;
   Pic                         : Picture;
   Currency                    : Text;
   Fill, Separator, Radix_Mark : Character_Type) return Text
is
   Form       : String renames Pic.Text;
   Radix      : constant Positive := Find (Pic, ".V");
   First_Nine : constant Positive := Find (Pic, "9");

   --  The symbol that floats or suppresses zeros, or '9' if there is none.
   Leader : constant Character :=
     (if Count (Pic, 'Z') > 0 then 'Z'
      elsif Count (Pic, '*') > 0 then '*'
      elsif Is_In (Form (1), "+-<") and Count (Pic, Form (1)) > 1 then Form (1)
      elsif Count (Pic, '$') > 1 then '$'
      elsif Count (Pic, '#') > 1 and Find (Pic, "#") < Positive'Min (Radix, First_Nine) then '#'
      else '9');

   Floats : constant Boolean := not Is_In (Leader, "Z*9");
   Lead   : constant Positive := Find (Pic, (1 => Leader));

   Cells      : Text (1 .. Pic.Length);  --  One for each symbol
   Expanded   : Natural := 0;  --  The cell that stands for the whole currency
   Shown      : Positive := Positive'Min (Radix, First_Nine);  --  The first cell that is not suppressed
   Last_Digit : Natural := 0;

   Rest    : Long_Long_Integer := abs Value;
   Places  : Integer := Scale;  --  The magnitude is Rest * 10.0**(-Places)
   Is_Zero : Boolean;

   function Widened (Item : Character) return Character_Type is (Character_Type'Val (Character'Pos (Item)));
   function Is_Digit_Place (Index : Positive) return Boolean is
     (Form (Index) = '9' or (Form (Index) = Leader and (Index > Lead or not Floats)));

   function Sign_For (Symbol : Character) return Character_Type is
     (Widened
      (if Value >= 0 then (if Symbol = '+' then '+' else ' ')
       else (case Symbol is when '+' => '-', when '<' => '(', when '>' => ')', when others => Symbol)));

   procedure Require (Condition : Boolean) is
   begin
      if not Condition then
         raise Ada.IO_Exceptions.Layout_Error with "the picture cannot show the value";
      end if;
   end Require;

   procedure Round is
      Aft : Natural := 0;
   begin
      for Index in Radix + 1 .. Pic.Length loop
         Aft := Aft + Boolean'Pos (Is_Digit_Place (Index));
      end loop;
      while Places > Aft loop
         Rest := Rest / 10 + Boolean'Pos (Places = Aft + 1 and Rest mod 10 >= 5);
         Places := Places - 1;
      end loop;
      Places := Places - Aft;  --  From here on, minus the zeros that follow Rest
      Is_Zero := Rest = 0;
   end Round;

   procedure Place_Symbols is
   begin
      for Index in reverse Cells'Range loop
         if Is_Digit_Place (Index) then
            Last_Digit := Natural'Max (Last_Digit, Index);
            if Rest /= 0 and Index < Radix then
               Shown := Positive'Min (Shown, Index);
            end if;
            Cells (Index) := Character_Type'Val (48 + (if Places < 0 then 0 else Rest mod 10));
            if Places < 0 then
               Places := Places + 1;
            else
               Rest := Rest / 10;
            end if;
         elsif Is_In (Form (Index), "+-<>CRD") or else (Index > 1 and then Form (Index - 1) = 'D') then
            Cells (Index) := Sign_For (Form (Index));
         else
            Cells (Index) :=
              (case Form (Index) is
               when '_' => Separator,
               when '.' => Radix_Mark,
               when '0' | '/' => Widened (Form (Index)),
               when others => Widened (' '));
         end if;
      end loop;
      Shown := Positive'Min (Shown, (if Radix <= Pic.Length then Radix else Last_Digit + 1));
   end Place_Symbols;

   procedure Place_Currency (First, Last : Natural) is
   begin
      Require (Last - First + 1 >= Currency'Length);
      if First > Radix then
         Cells (First .. First + Currency'Length - 1) := Currency;
      else
         Cells (Last - Currency'Length + 1 .. Last) := Currency;
      end if;
   end Place_Currency;

   procedure Suppress is
      Is_Empty : constant Boolean :=
        Is_Zero and First_Nine > Pic.Length and (Radix > Pic.Length or Radix < Last_Digit or Leader = '*');
      Symbol   : Natural := Shown - 1;  --  Where the sign or currency floats to
   begin
      for Index in Lead .. (if Is_Empty then Natural'Max (Last_Digit, Shown - 1) else Shown - 1) loop
         if Leader /= '*' then
            Cells (Index) := Widened (' ');
         elsif Index /= Radix then
            Cells (Index) := Fill;
         end if;
      end loop;
      if Is_Empty or not Floats then
         return;
      end if;
      while Shown >= Positive'Min (Radix, First_Nine) and Form (Symbol) /= Leader loop
         Symbol := Symbol - 1;
      end loop;
      if Leader = '$' then
         Expanded := Symbol;
      elsif Leader = '#' then
         Place_Currency (Lead, Symbol);
      else
         Cells (Symbol) := Sign_For (Leader);
      end if;
   end Suppress;

   Result : Text (1 .. Output_Length (Pic, Currency'Length)) := (others => Widened (' '));
   Last   : Natural := 0;
begin
   if Currency'Length = 0 then
      raise Constraint_Error with "the currency is empty";
   end if;
   Round;
   if Is_Zero and Pic.Blank_When_Zero then
      return Result;
   end if;
   Place_Symbols;
   Require (Rest = 0 and Pic.Length > 0 and (Value >= 0 or Find (Pic, "+-<>CD") <= Pic.Length));
   Suppress;
   if Leader /= '#' and Count (Pic, '#') > 0 then
      Place_Currency (Find (Pic, "#"), Find (Pic, "#") + Count (Pic, '#') - 1);
   elsif Count (Pic, '$') = 1 then
      Expanded := Find (Pic, "$");
   end if;

   for Index in Cells'Range loop
      if Index = Expanded then
         Result (Last + 1 .. Last + Currency'Length) := Currency;
         Last := Last + Currency'Length;
      elsif Form (Index) /= 'V' then
         if Index = Lead and Leader = '$' and Expanded = 0 then
            Last := Last + Currency'Length - 1;
         end if;
         Last := Last + 1;
         Result (Last) := Cells (Index);
      end if;
   end loop;
   return Result;
end System.Pictures.Edit;
