procedure Hints is
   type Single is record
      Value : Integer;
   end record;

   generic
      type Item is private;
   function Least (A, B : Item) return Item;

   function Least (A, B : Item) return Item is (if A < B then A else B);  --  ERROR: E04318

   procedure Show (Text : String) is null;

   Count  : Integer := Limit;  --  ERROR: E08102
   Limit  : constant := 10;
   Byte   : uint8_t;  --  ERROR: E08102
   Word   : Unsigned_32;  --  ERROR: E08102
   One    : Single := (1);  --  ERROR: E08301
   Letter : Character := "a";  --  ERROR: E08301
   Name   : String (8);  --  ERROR: E03306
   Title  : String := "a" + "b";  --  ERROR: E08301
   Ratio  : Float := 1.0;
begin
   Ada.Text_IO.New_Line;  --  ERROR: E08103
   Cuont := Cuont + 1;  --  ERROR: E08102 E08102
   Show (Count);  --  ERROR: E08301
   Show (Text = "a");  --  ERROR: E06301
   Count := Count and 3;  --  ERROR: E04318
   Count := Title.Length;  --  ERROR: E04307
   Count := Least (1, 2);  --  ERROR: E04312
   Ratio := Ratio * 2;  --  ERROR: E04318
   while Count loop  --  ERROR: E08301
      break;  --  ERROR: E08102
   end loop;
end Hints;
