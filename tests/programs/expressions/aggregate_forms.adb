--  Which association gives which component its value.
with Ada.Text_IO; use Ada.Text_IO;

procedure Aggregate_Forms is
   type Kind is (Dot, Line, Square);
   type Figure (Form : Kind := Dot) is record
      X : Integer := 5;
      case Form is
         when Dot => null;
         when Line | Square =>
            Length : Integer := 6;
            case Form is
               when Square => Angle : Integer := 7;
               when others => null;
            end case;
      end case;
   end record;
   type Tile (Shape : Kind) is new Figure (Form => Shape);

   type Root (Size : Natural) is tagged record
      Text : String (1 .. Size);
   end record;
   type Child is new Root with record
      Count : Integer;
   end record;

   type Board is array (Kind range <>, Positive range <>) of Character;

   A : constant Figure := (Square, 1, Angle => 3, others => 2);
   B : constant Figure := (Form => Line, others => <>);
   C : constant Tile := (Shape => Square, X | Angle => 8, Length => <>);
   D : constant Child := (Root'(2, "ab") with 4);
   E : constant Child := (Root with Size => 0, Count => 9);
   F : constant Board := (Line => "xy", Square => ('z', 'w'));
   G : constant Board (Kind, 1 .. 2) := (Line => "mn", others => (others => '.'));
begin
   Put_Line (A.X'Img & A.Length'Img & A.Angle'Img & B.X'Img & B.Length'Img & C.X'Img & C.Length'Img & C.Angle'Img);
   Put_Line (D.Text & D.Count'Img & E.Size'Img & E.Count'Img);
   for Cell of F loop
      Put (Cell);
   end loop;
   for Cell of G loop
      Put (Cell);
   end loop;
   Put_Line (' ' & Kind'Image (F'First (1)));
end Aggregate_Forms;
