--  Lines, discs and glyphs drawn into a frame buffer with four bits to a pixel.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Raster is
   Seed  : Unsigned_32 := 55433 with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Shade is mod 16;
   subtype Column is Integer range 0 .. 63;
   subtype Row is Integer range 0 .. 47;
   type Frame is array (Row, Column) of Shade with Pack;
   type Point is record
      X, Y : Integer;
   end record;

   Screen : Frame := (others => (others => 0));
   Glyph  : constant array (0 .. 6) of Unsigned_8 := (16#0E#, 16#11#, 16#11#, 16#1F#, 16#11#, 16#11#, 16#11#);

   procedure Plot (Where : Point; Colour : Shade) is
   begin
      if Where.X in Column and Where.Y in Row then
         Screen (Where.Y, Where.X) := Colour;
      end if;
   end Plot;

   procedure Line (From, To : Point; Colour : Shade) is
      Span  : constant Point := (abs (To.X - From.X), -abs (To.Y - From.Y));
      Step  : constant Point := ((if From.X < To.X then 1 else -1), (if From.Y < To.Y then 1 else -1));
      Error : Integer := Span.X + Span.Y;
      Pen   : Point := From;
   begin
      loop
         Plot (Pen, Colour);
         exit when Pen = To;
         declare
            Twice : constant Integer := 2 * Error;
         begin
            if Twice >= Span.Y then
               Error := Error + Span.Y;
               Pen.X := Pen.X + Step.X;
            end if;
            if Twice <= Span.X then
               Error := Error + Span.X;
               Pen.Y := Pen.Y + Step.Y;
            end if;
         end;
      end loop;
   end Line;

   procedure Disc (Centre : Point; Radius : Natural; Colour : Shade) is
   begin
      for Y in -Radius .. Radius loop
         for X in -Radius .. Radius loop
            if X * X + Y * Y <= Radius * Radius then
               Plot ((Centre.X + X, Centre.Y + Y), Colour);
            end if;
         end loop;
      end loop;
   end Disc;

   procedure Letter (Corner : Point; Colour : Shade) is
   begin
      for Y in Glyph'Range loop
         for X in 0 .. 4 loop
            if (Shift_Right (Glyph (Y), 4 - X) and 1) /= 0 then
               Plot ((Corner.X + X, Corner.Y + Y), Colour);
            end if;
         end loop;
      end loop;
   end Letter;

   function Anywhere return Point is
      X : constant Integer := Random mod 80 - 8;
   begin
      return (X, Random mod 60 - 6);
   end Anywhere;
begin
   for Round in 1 .. 80 loop
      declare
         Start : constant Point := Anywhere;
      begin
         Line (Start, Anywhere, Shade'Mod (Round));
         Line (Start, (32, 24), 15);
         Disc (Start, Random mod 7, Shade'Mod (Round * 3));
         Letter (Anywhere, 7);
      end;
   end loop;
   for Pixel of Screen loop
      Sum := Sum * 31 + Unsigned_32 (Pixel);
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Raster;
