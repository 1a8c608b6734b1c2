--  The forms of Ada 2022 and of GNAT that are accepted beside Ada 2012.
with Ada.Containers.Vectors;
with Ada.Text_IO; use Ada.Text_IO;

procedure Newer_Forms is
   type Point is record
      X, Y : Integer;
   end record;
   type Row is array (Positive range <>) of Integer;
   type Volts is delta 0.001 range -5.0 .. 5.0;
   type Mode is (Off, On);
   for Mode use (Off => 3, On => 9);
   package Paths is new Ada.Containers.Vectors (Positive, Point);

   function Square_Of_Next (X : Integer) return Integer is
     (declare Next : constant Integer := X + 1; begin Next * Next);

   Squares : constant Row := [for I in 1 .. 4 => I * I];
   Nothing : constant Row := [];
   Patched : constant Row := (Squares with delta 2 => 0);
   Origin  : Point := (1, 2);
   Raised  : constant Point := Origin'Update (Y => 7);
   Left renames Origin.X;
   Level   : Volts := 1.5;
   State   : Mode := On;
   Path    : Paths.Vector;
begin
   Path.Append ((3, 4));
   Path (1).X := @ + 10;
   Left := @ * 5;
   Level := @ * (-0.5);
   Put_Line (Squares (4)'Img & Nothing'Length'Img & Patched (2)'Img & Raised.Y'Img & Origin.X'Img & Path (1).X'Img);
   Put_Line (Level'Image & State'Enum_Rep'Img & Square_Of_Next (2)'Img & ' ' & Mode'Enum_Val (3)'Img);
end Newer_Forms;
