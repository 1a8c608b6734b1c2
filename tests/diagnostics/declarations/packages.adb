procedure Packages is
   package Left is
      Value : Integer := 0;
   private
      Secret : Integer := 0;
   end Left;

   package Right is
      Value : Integer := 0;
      Alone : Integer := 0;
   end Right;

   generic
   package Template is
   end Template;

   generic procedure Wrong renames Template;  --  ERROR: E08113

   Far  : Integer := Alone;  --  ERROR: E08103
   Near : Integer := Left.Valeu;  --  ERROR: E04101
   Deep : Integer := Left.Secret;  --  ERROR: E08103
   use Left, Right;
   Both : Integer := Value;  --  ERROR: E08105
   Typo : Integr;  --  ERROR: E08102

   package body Left is
   end Left;

   package body Left is  --  ERROR: E07106
   end Left;

   package body Nowhere is  --  ERROR: E07105
   end Nowhere;
begin
   null;
end Packages;
