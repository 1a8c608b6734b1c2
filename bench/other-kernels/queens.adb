--  Backtracking by recursion: queens on a board with some squares blocked.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Queens is
   Seed  : Unsigned_32 := 16#0008_0EE5# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   subtype Line is Integer range 1 .. 8;
   type Flags is array (Integer range <>) of Boolean;

   Blocked : array (Line) of Line;
   Columns : Flags (Line) := (others => False);
   Rising  : Flags (2 .. 16) := (others => False);
   Falling : Flags (-7 .. 7) := (others => False);

   function Solutions (Row : Line) return Natural is
      Count : Natural := 0;

      procedure Mark (Column : Line; Taken : Boolean) is
      begin
         Columns (Column) := Taken;
         Rising (Row + Column) := Taken;
         Falling (Row - Column) := Taken;
      end Mark;
   begin
      for Column in Line loop
         if Column /= Blocked (Row)
           and then not (Columns (Column) or else Rising (Row + Column) or else Falling (Row - Column))
         then
            if Row = Line'Last then
               Count := Count + 1;
            else
               Mark (Column, True);
               Count := Count + Solutions (Row + 1);
               Mark (Column, False);
            end if;
         end if;
      end loop;
      return Count;
   end Solutions;
begin
   for Round in 1 .. 25 loop
      for Square of Blocked loop
         Square := 1 + Random mod 8;
      end loop;
      Sum := Sum * 31 + Unsigned_32 (Solutions (1));
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Queens;
