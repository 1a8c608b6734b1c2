procedure Subprograms is
   type Shape is abstract tagged null record;
   type Link is access Integer;

   procedure Fill (X : out Integer := 0) is null;  --  ERROR: E06701
   procedure Copy (X : Integer; Y : Integer := X) is null;  --  ERROR: E06702
   function "abs" (Left, Right : Link) return Link is (Left);  --  ERROR: E06703
   function Make return Shape with Import;  --  ERROR: E03760
   overriding procedure Nothing is null;  --  ERROR: E08109
   procedure Forgotten;  --  ERROR: E03124

   procedure Take (P : Link) is null;
   procedure Sure (P : not null Link) renames Take;  --  ERROR: E08703
   procedure Give (P : out Link) renames Take;  --  ERROR: E08111
   procedure Circle;
   procedure Circle renames Circle;  --  ERROR: E08112

   procedure Foreign with Import;
   procedure Count (From : Integer);

   procedure Foreign is  --  ERROR: E06102
   begin
      null;
   end Foreign;

   procedure Count (Start : Integer) is  --  ERROR: E06101
   begin
      null;
   end Count;
begin
   null;
end Subprograms;
