--  Edge detection and a histogram on a small grey-scale image.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Edges is
   Seed  : Unsigned_32 := 16#0ED6_E500# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Pixel is range 0 .. 255 with Size => 8;
   type Image is array (Positive range <>, Positive range <>) of Pixel;
   type Histogram is array (0 .. 15) of Natural;

   procedure Sobel (Source : Image; Target : in out Image) is
      function At_Offset (Row, Column : Integer) return Integer is (Integer (Source (Row, Column)));
   begin
      for R in Source'First (1) + 1 .. Source'Last (1) - 1 loop
         for C in Source'First (2) + 1 .. Source'Last (2) - 1 loop
            declare
               Across : constant Integer :=
                 At_Offset (R - 1, C + 1) + 2 * At_Offset (R, C + 1) + At_Offset (R + 1, C + 1)
                 - At_Offset (R - 1, C - 1) - 2 * At_Offset (R, C - 1) - At_Offset (R + 1, C - 1);
               Down   : constant Integer :=
                 At_Offset (R + 1, C - 1) + 2 * At_Offset (R + 1, C) + At_Offset (R + 1, C + 1)
                 - At_Offset (R - 1, C - 1) - 2 * At_Offset (R - 1, C) - At_Offset (R - 1, C + 1);
            begin
               Target (R, C) := Pixel (Integer'Min (255, (abs Across + abs Down) / 4));
            end;
         end loop;
      end loop;
   end Sobel;

   function Levels (Source : Image) return Histogram is
      Result : Histogram := (others => 0);
   begin
      for Value of Source loop
         Result (Integer (Value / 16)) := Result (Integer (Value / 16)) + 1;
      end loop;
      return Result;
   end Levels;

   Frame, Outline : Image (1 .. 30, 1 .. 40) := (others => (others => 0));
begin
   for Round in 1 .. 25 loop
      for Value of Frame loop
         Value := Pixel (Random mod 256);
      end loop;
      Sobel (Frame, Outline);
      Sobel (Outline, Frame);
      for Count of Levels (Frame) loop
         Sum := Sum * 31 + Unsigned_32 (Count);
      end loop;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Edges;
