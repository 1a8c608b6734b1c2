procedure Types is
   type Colour is (Red, Green);
   type Byte is mod 256;
   type Table is array (Positive range <>) of Integer;
   subtype Row is Table (1 .. 3);
   type Grid is array (Positive range <>, Positive range <>) of Integer;
   type Counts is array (Positive range <>) of Natural;
   type Lock is limited null record;
   type Buffer (Size : Natural) is null record;
   type Flagged (On : Boolean) is null record;
   type Shape is abstract tagged null record;
   type Circle is new Shape with null record;
   type Stranger is tagged null record;
   type Pointer is access Integer;
   type Reader is access constant Integer;
   type Action is access procedure (X : Integer);
   type Drawable is interface;
   type Device is limited interface;

   generic
      type T is range <>;
   package Of_Signed is end;
   package S1 is new Of_Signed (Integer);
   package S2 is new Of_Signed (Byte);  --  ERROR: E12540
   package S3 is new Of_Signed (Colour);  --  ERROR: E12540

   generic
      type T is private;
   package Of_Private is end;
   package P1 is new Of_Private (Row);
   package P2 is new Of_Private (Lock);  --  ERROR: E12540
   package P3 is new Of_Private (Table);  --  ERROR: E12542
   package P4 is new Of_Private (Shape);  --  ERROR: E12548

   generic
      type T (Size : Natural) is private;
   package Of_Sized is end;
   package D1 is new Of_Sized (Buffer);
   package D2 is new Of_Sized (Flagged);  --  ERROR: E12544

   generic
      type T is new Shape with private;
   package Of_Shape is end;
   package E1 is new Of_Shape (Circle);
   package E2 is new Of_Shape (Stranger);  --  ERROR: E12541

   generic
      type T is new Natural;
   package Of_Natural is end;
   package N1 is new Of_Natural (Positive);
   package N2 is new Of_Natural (Integer);  --  ERROR: E12543

   generic
      type Item is private;
      type T is array (Positive range <>) of Item;
   package Of_Array is end;
   package A1 is new Of_Array (Integer, Table);
   package A2 is new Of_Array (Integer, Row);  --  ERROR: E12545
   package A3 is new Of_Array (Integer, Grid);  --  ERROR: E12545
   package A4 is new Of_Array (Integer, Counts);  --  ERROR: E12545

   generic
      type T is access Integer;
   package Of_Access is end;
   package R1 is new Of_Access (Pointer);
   package R2 is new Of_Access (Reader);  --  ERROR: E12546

   generic
      type T is access procedure (X : Natural);
   package Of_Action is end;
   package C1 is new Of_Action (Action);  --  ERROR: E12546

   generic
      type T is interface;
   package Of_Interface is end;
   package I1 is new Of_Interface (Drawable);
   package I2 is new Of_Interface (Device);  --  ERROR: E12547

   function Next return Integer is (1);
   type Busy is record
      Id : Integer := Next;
   end record;
   generic
      type T is private;
      pragma Preelaborable_Initialization (T);
   package Of_Plain is end;
   package L1 is new Of_Plain (Row);
   package L2 is new Of_Plain (Busy);  --  ERROR: E12549

   type Later;
   package Early is new Of_Private (Later);  --  ERROR: E12550
   type Later is null record;
begin
   null;
end Types;
