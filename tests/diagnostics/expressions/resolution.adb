procedure Resolution is
   package Units is
      type Metres is range 0 .. 1_000;
      type Secret is private;
   private
      type Secret is record
         Code : Integer;
      end record;
   end Units;

   type Colour is (Red, Green);
   type Light is (Red, Amber);
   type Point is record
      Left, Top : Integer;
   end record;
   type Grid is array (1 .. 2, 1 .. 2) of Integer;
   type Roman is ('I', 'V', 'X');
   type Opaque;
   type Link is access Opaque;

   procedure Show (Item : Colour) is null;
   procedure Show (Item : Light) is null;
   procedure Move (By : Integer; Count : out Integer) is null;
   procedure Swap (A, B : in out Integer) is null;
   function Peek (L : Link) return Integer is (L.Value);  --  ERROR: E03301

   type Opaque is null record;

   Distance : Units.Metres := 1;
   Hidden   : Units.Secret;
   Corner   : Point := (0, 0);
   Cells    : Grid;
   Text     : String := "abc";
   N        : Integer := 0;
   Ratio    : Float := 1;  --  ERROR: E08301
   Digit    : Roman := 'L';  --  ERROR: E04306
   Limit    : constant Integer := 3;

   procedure Alias (Item : Boolean) renames Show;  --  ERROR: E08307
   procedure Other renames N;  --  ERROR: E08308
begin
   Show (Red);  --  ERROR: E08302
   Show (N);  --  ERROR: E06303
   Move (1, Cuont => N);  --  ERROR: E06304
   Move (1);  --  ERROR: E06304
   Move (1 .. 2, N);  --  ERROR: E06301
   Move (1, Limit);  --  ERROR: E06305
   Swap (N, N);  --  ERROR: E06308
   Distance := Distance + 1;  --  ERROR: E08309
   N := N + Ratio;  --  ERROR: E04318
   N := Integer;  --  ERROR: E04301
   N := Corner.Lfet;  --  ERROR: E04307
   N := Hidden.Code;  --  ERROR: E04307
   N := Point.Left;  --  ERROR: E04308
   N := N.all;  --  ERROR: E04309
   N := N (1);  --  ERROR: E04312
   N := Cells (1);  --  ERROR: E04313
   N := Cells (Row => 1, Column => 1);  --  ERROR: E04314 E04314
   N := Integer (1, 2);  --  ERROR: E04315
   Text := N (1 .. 2);  --  ERROR: E04316
   N := Integer (Green);  --  ERROR: E04321
   N := Integer ("1");  --  ERROR: E08303
   if N > @ then  --  ERROR: E05301
      null;
   end if;
end Resolution;
