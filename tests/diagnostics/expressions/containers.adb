with Ada.Containers.Ordered_Maps;
with Ada.Containers.Vectors;

procedure Containers is
   package Vectors is new Ada.Containers.Vectors (Positive, Integer);
   package Maps is new Ada.Containers.Ordered_Maps (Integer, Integer);

   type Bag is null record with Aggregate => (Empty => Nothing);  --  ERROR: E04520
   function Nothing return Bag is (null record);

   Keyless : Maps.Map := [1, 2];  --  ERROR: E04371 E04371
   Open    : Maps.Map := [others => 0];  --  ERROR: E04372
   Indexed : Vectors.Vector := [1 => 2];  --  ERROR: E01001
   Mixed   : Vectors.Vector := [1, 'b'];  --  ERROR: E08301
   Total   : Integer := [1, 2]'Reduce ("+", 0);  --  ERROR: E04370
   Wrong   : Integer := Total'Reduce ("+", 0);  --  ERROR: E05306
begin
   null;
end Containers;
