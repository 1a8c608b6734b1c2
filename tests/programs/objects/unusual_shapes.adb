--  Wide and unsigned indices, parents whose size is known only at run time, and 2022 aggregates.

pragma Ada_2022;
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Unusual_Shapes is
   Seed : Integer := 3 with Volatile;
   N    : constant Integer := Seed;

   type Wide is array (Long_Long_Integer range <>) of Character;
   type High is array (Unsigned_32 range <>) of Integer;
   type Code is (Low, Middle, Top);
   for Code use (-5, 10, 1000);
   type By_Code is array (Code range <>) of Code;
   type Grid is array (Boolean, 1 .. 3) of Character;

   package Tree is
      Copies : Integer := 0;
      type Counted is new Ada.Finalization.Controlled with null record;
      overriding procedure Adjust (X : in out Counted);

      type Base is tagged record
         Name : String (1 .. N) := (others => 'b');
      end record;
      type Middle (Count : Natural) is new Base with record
         Weight : Long_Float := 2.5;
         Digit  : String (1 .. Count) := (others => 'm');
      end record;
      type Leaf (Extra, Count : Natural) is new Middle (Count) with record
         Guard : Counted;
         Tail  : String (1 .. Extra) := (others => 't');
      end record;
   end Tree;

   package body Tree is
      overriding procedure Adjust (X : in out Counted) is
      begin
         Copies := Copies + 1;
      end Adjust;
   end Tree;

   type Point is record
      X, Y : Integer := 0;
   end record;
   type Path is array (1 .. 4) of Point;

   W : constant Wide := Wide'(2**40 => 'a', 2**40 + 1 => 'b') & "cd";
   H : High (16#7FFF_FFFE# .. 16#8000_0002#) := (16#8000_0000# => 5, 16#7FFF_FFFF# => N, others => 1);
   C : constant By_Code := (Low => Top) & Middle & Low;
   G : constant Grid := ("abc", ('d', 'e', 'f'));
   L : Tree.Leaf (Extra => 2, Count => N + 2);
   K : Tree.Base'Class := L;
   P : Path := (for I in Path'Range => (X => I, Y => I * N));
begin
   Put_Line (W'Last'Image & W (2**40 + 2));
   H (16#8000_0001# .. 16#8000_0002#) := H (16#7FFF_FFFF# .. 16#8000_0000#);
   for X of H loop
      Put (X'Image);
   end loop;
   New_Line;
   Put_Line (C (Top)'Image & ' ' & Boolean'Image (C > By_Code'(Low => Middle)) & ' ' & G (True, 3));

   L.Tail := "xy";
   L.Digit (5) := '5';
   Put_Line (Boolean'Image (Tree."=" (K, Tree.Base'Class (L))));
   K := Tree.Base'Class (L);
   Tree.Base (K) := (Name => "new");
   Put_Line (K.Name & Tree.Middle (K).Digit & Tree.Leaf (K).Tail & Tree.Leaf (K).Weight'Image & Tree.Copies'Image);

   P := (P with delta 2 .. 3 => (P (4) with delta X => -1));
   P := (P (2), P (1), others => P (1));
   for Q of P loop
      Put (Q.X'Image & Q.Y'Image);
   end loop;
   New_Line;
end Unusual_Shapes;
