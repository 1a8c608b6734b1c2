--  An integer fast Fourier transform of 64 points.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure FFT is
   Seed  : Unsigned_32 := 16#00FF_7FF7# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Complex is record
      Re, Im : Integer;
   end record;
   type Spectrum is array (Natural range <>) of Complex;

   function "+" (A, B : Complex) return Complex is (A.Re + B.Re, A.Im + B.Im);
   function "-" (A, B : Complex) return Complex is (A.Re - B.Re, A.Im - B.Im);

   --  The second factor is scaled by 2**12.
   function "*" (A, B : Complex) return Complex is
     ((A.Re * B.Re - A.Im * B.Im) / 4096, (A.Re * B.Im + A.Im * B.Re) / 4096);

   Twiddles : Spectrum (0 .. 31);

   procedure Transform (Data : in out Spectrum) is
      Partner : Natural := 0;
      Bit     : Natural;
      Span    : Positive := 1;
      Start   : Natural;
   begin
      for I in 1 .. Data'Last loop
         Bit := Data'Length / 2;
         while Partner >= Bit loop
            Partner := Partner - Bit;
            Bit := Bit / 2;
         end loop;
         Partner := Partner + Bit;
         if I < Partner then
            declare
               Saved : constant Complex := Data (I);
            begin
               Data (I) := Data (Partner);
               Data (Partner) := Saved;
            end;
         end if;
      end loop;
      while Span < Data'Length loop
         Start := 0;
         while Start < Data'Length loop
            for K in 0 .. Span - 1 loop
               declare
                  Even : constant Complex := Data (Start + K);
                  Odd  : constant Complex := Data (Start + K + Span) * Twiddles (K * (32 / Span));
               begin
                  Data (Start + K) := Even + Odd;
                  Data (Start + K + Span) := Even - Odd;
               end;
            end loop;
            Start := Start + 2 * Span;
         end loop;
         Span := Span * 2;
      end loop;
   end Transform;

   Signal : Spectrum (0 .. 63);
begin
   Twiddles (0) := (4096, 0);
   for I in 1 .. Twiddles'Last loop
      Twiddles (I) := Twiddles (I - 1) * (4076, -401);
   end loop;
   for Round in 1 .. 200 loop
      for Point of Signal loop
         Point := (Random mod 2048 - 1024, 0);
      end loop;
      Transform (Signal);
      for Point of Signal (0 .. 31) loop
         Sum := Sum * 31 + Unsigned_32 (abs Point.Re + abs Point.Im);
      end loop;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end FFT;
