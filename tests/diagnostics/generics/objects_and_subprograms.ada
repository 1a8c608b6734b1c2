procedure Objects_And_Subprograms is
   type Pointer is access Integer;
   Fixed : constant Integer := 1;
   Maybe : Pointer;
   Read_Only : access constant Integer;

   generic
      Count : in out Integer := 0;  --  ERROR: E12501
   package Defaulted is end;

   generic
      Count : in out Integer;
   package Counter is end;
   package C1 is new Counter (Fixed);  --  ERROR: E12520

   generic
      Target : in out not null Pointer;
   package Never_Null is end;
   package N1 is new Never_Null (Maybe);  --  ERROR: E12522

   generic
      Target : in out access Integer;
   package Anonymous is end;
   package A1 is new Anonymous (Read_Only);  --  ERROR: E12521

   procedure Bump (X : in out Integer) is null;
   procedure Follow (P : Pointer) is null;
   generic
      with procedure Visit (X : Integer) is <>;
   package Visitor is end;
   package V1 is new Visitor (Bump);  --  ERROR: E12530
   package V2 is new Visitor;  --  ERROR: E12534

   generic
      with procedure Visit (P : not null Pointer);
   package Follower is end;
   package F1 is new Follower (Follow);  --  ERROR: E12531

   package Shapes is
      type Shape is abstract tagged null record;
      procedure Draw (S : Shape) is abstract;
   end Shapes;
   procedure Erase (S : Shapes.Shape) is null;

   generic
      with procedure Act (S : Shapes.Shape) is abstract;
   package Dispatcher is end;
   package D1 is new Dispatcher (Shapes.Draw);
   package D2 is new Dispatcher (Erase);  --  ERROR: E12532

   generic
      with procedure Act (S : Shapes.Shape);
   package Caller is end;
   package D3 is new Caller (Shapes.Draw);  --  ERROR: E12533

   generic
      with procedure Act (X : Integer) is abstract;  --  ERROR: E12502
      with function Get return Integer is null;  --  ERROR: E12503
   package Odd is end;
begin
   null;
end Objects_And_Subprograms;
