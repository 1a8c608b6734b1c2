--  Backtracking over sets of digits, which leaves the search by an exception once it has a solution.
with Ada.Text_IO; use Ada.Text_IO;

procedure Sudoku_Solver is
   type Index is mod 9;
   subtype Digit is Character range '1' .. '9';
   type Digit_Set is array (Digit) of Boolean with Pack;
   type Grid is array (Index, Index) of Character;

   Board : Grid :=
     ("53..7....", "6..195...", ".98....6.", "8...6...3", "4..8.3..1", "7...2...6", ".6....28.", "...419..5",
      "....8..79");
   Rows, Columns, Boxes : array (Index) of Digit_Set := (others => (others => False));
   Tries  : Natural := 0;
   Solved : exception;

   procedure Toggle (Row, Column : Index; Item : Digit) is
      Only : Digit_Set := (others => False);
      Box  : Digit_Set renames Boxes (Row / 3 * 3 + Column / 3);
   begin
      Only (Item) := True;
      Rows (Row) := Rows (Row) xor Only;
      Columns (Column) := Columns (Column) xor Only;
      Box := Box xor Only;
   end Toggle;

   procedure Search is
   begin
      Cells :
      for Row in Index loop
         for Column in Index loop
            if Board (Row, Column) not in Digit then
               declare
                  Free : constant Digit_Set := not (Rows (Row) or Columns (Column) or Boxes (Row / 3 * 3 + Column / 3));
               begin
                  for Item in Free'Range loop
                     if Free (Item) then
                        Tries := Tries + 1;
                        Board (Row, Column) := Item;
                        Toggle (Row, Column, Item);
                        Search;
                        Toggle (Row, Column, Item);
                     end if;
                  end loop;
               end;
               Board (Row, Column) := '.';
               return;
            end if;
         end loop;
      end loop Cells;
      raise Solved;
   end Search;
begin
   for Row in Index loop
      for Column in Index loop
         if Board (Row, Column) in Digit then
            Toggle (Row, Column, Board (Row, Column));
         end if;
      end loop;
   end loop;
   Search;
exception
   when Solved =>
      for Cell of Board loop
         Put (Cell);
      end loop;
      Put_Line (Integer'Image (Tries));
end Sudoku_Solver;
