--  Edited output, decimal division, dates, complex numbers and matrices.

with Ada.Calendar.Formatting;
use Ada.Calendar.Formatting;
with Ada.Complex_Text_IO;
with Ada.Decimal;
with Ada.Numerics.Complex_Arrays;
use Ada.Numerics.Complex_Arrays;
with Ada.Numerics.Complex_Elementary_Functions;
use Ada.Numerics.Complex_Elementary_Functions;
with Ada.Numerics.Complex_Types;
use Ada.Numerics.Complex_Types;
with Ada.Numerics.Real_Arrays;
use Ada.Numerics.Real_Arrays;
with Ada.Text_IO.Editing;
use Ada.Text_IO;

procedure Annex_Numbers is
   type Money is delta 0.001 digits 12;
   type Whole is delta 1.0 digits 9;
   package Output is new Editing.Decimal_Output (Money);
   procedure Divide is new Ada.Decimal.Divide (Money, Money, Whole, Money);

   procedure Show (Item : Money; Picture : String; Currency : String := "$") is
   begin
      Put_Line ("[" & Output.Image (Item, Editing.To_Picture (Picture), Currency) & "]");
   end Show;

   procedure Show (Item : Complex) is
   begin
      Ada.Complex_Text_IO.Put (Item, Fore => 3, Aft => 3, Exp => 0);
      New_Line;
   end Show;

   Z         : constant Complex := (0.5, -2.0);
   Hermitian : constant Complex_Matrix :=
     (((2.0, 0.0), (1.0, 1.0), (0.0, 0.0)), ((1.0, -1.0), (3.0, 0.0), (0.0, 2.0)),
      ((0.0, 0.0), (0.0, -2.0), (1.0, 0.0)));
   Square    : constant Real_Matrix := ((0.0, 2.0), (4.0, 1.0));
   Values    : Real_Vector (Hermitian'Range (1));
   Vectors   : Complex_Matrix (Hermitian'Range (1), Hermitian'Range (2));
   Quotient  : Whole;
   Remainder : Money;
begin
   Show (98_765.4, "$$$_$$$_$$9.99");
   Show (-12.345, "<ZZ_ZZ9.99>");
   Show (7.0, "###_##9.9CR", "EUR");
   Show (0.5, "+*(4)9V99");
   Divide (-10.25, 0.3, Quotient, Remainder);
   Put_Line (Whole'Image (Quotient) & Money'Image (Remainder));
   Put_Line
     (Image (Value ("2024-02-29 23:59:59.25"), True, Time_Zone => 60) & ' '
      & Day_Name'Image (Day_of_Week (Time_Of (1969, 7, 20, 12, 0, 0))));
   Show (Sqrt (Z));
   Show (Log (Z));
   Show (Exp (Z));
   Show (Tan (Z));
   Show (Cot (Z));
   Show (Arcsin (Z));
   Show (Arccos (Z));
   Show (Arctan (Z));
   Show (Arccosh (Z));
   Show (Arctanh (Z));
   Show (Solve (Hermitian, Hermitian * Complex_Vector'(Z, Z * Z, -Z)) (Hermitian'First (2) + 1));
   Put_Line (Float'Image (Determinant (Square)) & Float'Image (Inverse (Square) (Square'First, Square'First)));
   Eigensystem (Hermitian, Values, Vectors);
   for K in Values'Range loop
      Show ((Values (K), 0.0));
      declare
         Column : constant Complex_Vector := Vectors * Complex_Vector'(Unit_Vector (K, 3, Values'First));
      begin
         pragma Assert (abs (Hermitian * Column - Values (K) * Column) < 1.0E-5);
      end;
   end loop;
end Annex_Numbers;
