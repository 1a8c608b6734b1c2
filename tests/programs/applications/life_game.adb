--  Conway's game on a torus whose size is a discriminant, with packed rows.
with Ada.Text_IO; use Ada.Text_IO;

procedure Life_Game is
   type Cells is array (Natural range <>, Natural range <>) of Boolean with Pack;
   type World (Bottom, Right : Natural) is record
      Age   : Natural := 0;
      Alive : Cells (0 .. Bottom, 0 .. Right) := (others => (others => False));
   end record;

   function Next (Old : World) return World is
      function Neighbours (Row, Column : Natural) return Natural is
         Count : Natural := 0;
      begin
         for Down in -1 .. 1 loop
            for Across in -1 .. 1 loop
               Count := Count + Boolean'Pos
                 (Old.Alive ((Row + Down) mod Old.Alive'Length (1), (Column + Across) mod Old.Alive'Length (2)));
            end loop;
         end loop;
         return Count - Boolean'Pos (Old.Alive (Row, Column));
      end Neighbours;
   begin
      return Result : World := (Old.Bottom, Old.Right, Age => Old.Age + 1, Alive => <>) do
         for Row in Old.Alive'Range (1) loop
            for Column in Old.Alive'Range (2) loop
               Result.Alive (Row, Column) := Neighbours (Row, Column) in 3 | (if Old.Alive (Row, Column) then 2 else 3);
            end loop;
         end loop;
      end return;
   end Next;

   procedure Fly (Rows, Columns : Positive) is
      subtype Sized is World (Rows - 1, Columns - 1);
      Frames : array (Boolean) of Sized;
      Start  : Sized renames Frames (False);
      Now    : Sized renames Frames (True);
   begin
      Start.Alive (0, 1) := True;
      Start.Alive (1, 2) := True;
      for Column in 0 .. 2 loop
         Start.Alive (2, Column) := True;
      end loop;
      Now := Next (Start);
      while Now.Alive /= Start.Alive loop
         Now := Next (Now);
         if Now.Age = 7 then
            for Cell of Now.Alive loop
               Put (if Cell then '*' else '.');
            end loop;
         end if;
      end loop;
      Put_Line (Integer'Image (Now.Age));
   end Fly;
begin
   Fly (5, 5);
   Fly (6, 9);
end Life_Game;
