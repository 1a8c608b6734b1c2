procedure Evaluation_Order is
   type Pair is record
      Left, Right : Integer;
   end record;
   type Row is array (1 .. 2) of Integer;

   function Next (Count : in out Integer) return Integer is
   begin
      Count := Count + 1;
      return Count;
   end Next;

   function Take (From : in out Pair) return Integer is (Next (From.Left));

   procedure Use_Both (First, Second : Integer) is null;

   Count : Integer := 0;
   Sum   : Integer := 0;
   Both  : Pair := (0, 0);
   Cells : Row := (0, 0);
begin
   Sum := Next (Count) + Count;  --  ERROR: E06330
   Use_Both (Count, 2 * Next (Count));  --  ERROR: E06330
   Both := (Next (Count), Next (Count));  --  ERROR: E06330
   Cells := (1 | 2 => Next (Count));  --  ERROR: E06330
   Sum := Next (Cells (1)) + Cells (1);  --  ERROR: E06330
   for Index in Count .. Next (Count) loop  --  ERROR: E06330
      Sum := Sum + Index;
   end loop;
   Sum := Take (Both) + Both.Left;  --  WARNING: W06330
   Cells (Count) := Next (Count);  --  WARNING: W06330

   Sum := Next (Both.Left) + Both.Right + Next (Cells (1)) + Cells (2) + Count'Size + Next (Count);
   Cells := (others => Next (Count));
   if Next (Count) > 0 and then Count > Sum then
      Use_Both ((if Next (Count) = 0 then Count else 0), Sum);
   end if;
end Evaluation_Order;
