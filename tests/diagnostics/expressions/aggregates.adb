procedure Aggregates is
   package Shapes is
      type Shape is tagged private;
      type Sealed (<>) is tagged private;
   private
      type Shape is tagged null record;
      type Sealed is tagged null record;
   end Shapes;

   type Circle is new Shapes.Shape with record
      Radius : Integer;
   end record;
   type Box is new Shapes.Sealed with null record;
   type Base is abstract tagged null record;
   type Lock (Size : Natural) is tagged limited null record;
   type Big_Lock is new Lock with null record;
   function Make return Lock is (Size => 1);

   type Row is array (Positive range <>) of Integer;
   type Grid is array (1 .. 2, 1 .. 2) of Integer;
   type Pair is record
      Count : Integer;
      Ratio : Float;
   end record;
   type Cell (Full : Boolean) is record
      case Full is
         when True  => Value : Integer;
         when False => null;
      end case;
   end record;

   N    : Integer := 1;
   Flag : Boolean := True;
   Any  : Shapes.Shape'Class := Circle'(Shapes.Shape with 1);
   Key  : Lock (1);

   A1 : Row := (1, 2 => 2);  --  ERROR: E04335
   A2 : Row := (others => 0);  --  ERROR: E04336
   A3 : Row := (N => 1, 2 => 2);  --  ERROR: E04337
   A4 : Row := (1 => 1, 5 => 2);  --  ERROR: E04338
   A5 : Grid := (1, 2);  --  ERROR: E04339 E04339
   A7 : Row := (null record);  --  ERROR: E04341
   A8 : Row := (1 .. 3 => 0, 2 => 1);  --  ERROR: E03313

   R1  : Circle := (Radius => 1);  --  ERROR: E04342
   R2  : Circle := (Base with 1);  --  ERROR: E04343
   R3  : Circle := (Any with 1);  --  ERROR: E04344
   R4  : Big_Lock := (Make with null record);  --  ERROR: E04345
   R5  : Pair := (1 => 1, 2 => 2.0);  --  ERROR: E04346 E04346
   R6  : Pair := (Count => 1, Raito => 2.0);  --  ERROR: E04347
   R7  : Pair := (1, 2.0, Count => 1);  --  ERROR: E04348
   R8  : Pair := (Count => 1);  --  ERROR: E04349
   R9  : Pair := (1, 2.0, 3);  --  ERROR: E04350
   R10 : Pair := (others => 1);  --  ERROR: E04351
   R11 : Cell := (Flag, 1);  --  ERROR: E04352
   R12 : Cell := (Full => <>);  --  ERROR: E04353
   R13 : Box := (Shapes.Sealed with null record);  --  ERROR: E04359
   R14 : Base'Class := (null record);  --  ERROR: E04333
   R15 : Base'Class := Base'(null record);  --  ERROR: E03314
   R16 : Pair := (R8 with delta Size => 1);  --  ERROR: E04334
   R17 : Lock := Key;  --  ERROR: E07301
begin
   null;
end Aggregates;
