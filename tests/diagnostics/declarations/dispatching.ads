package Dispatching is
   type Root (N : Natural) is tagged null record;
   subtype Small is Root (1);
   type Other is tagged null record;
   type Shape is abstract tagged null record;
   type Drawable is interface;

   procedure Mix (R : Root; O : Other);  --  ERROR: E03761
   procedure Narrow (R : Small);  --  ERROR: E03763
   procedure Default (O : Other := (null record));  --  ERROR: E03764
   procedure Later (O : Other) is abstract;  --  ERROR: E03765
   procedure Draw (D : Drawable);  --  ERROR: E03767
   function Area (S : Shape) return Float is abstract;
   procedure Scale (S : Shape; By : Positive) is null;
   procedure Fail (S : Shape) with No_Return;

   type Square is new Shape with null record;  --  ERROR: E03770
   not overriding procedure Scale (S : Square; By : Integer);  --  ERROR: E03771 E08110
   procedure Fail (S : Square);  --  ERROR: E06710
   function Size (S : Square) return Float renames Area;  --  ERROR: E08704
   procedure Rotate (S : Shape);  --  ERROR: E03762

   type Secret is tagged private;
   type Open is abstract tagged null record;
private
   type Secret is tagged record
      Code : Integer;
   end record;
   procedure Hidden (O : Open) is abstract;  --  ERROR: E03766
end Dispatching;
