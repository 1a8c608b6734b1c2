with Ada.Iterator_Interfaces;
procedure Sequential is
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   subtype Weekday is Day range Mon .. Fri;
   type Lock is limited null record;
   type Row is array (1 .. 3) of Integer;
   type Buffer (Size : Natural := 0) is record
      Text : String (1 .. Size);
   end record;

   function More (Position : Integer) return Boolean is (Position < 3);
   package Counting is new Ada.Iterator_Interfaces (Integer, More);
   function More (Position : Lock) return Boolean is (False);
   package Locking is new Ada.Iterator_Interfaces (Lock, More);

   package Lists is
      type List is tagged null record
        with Variable_Indexing => Element, Default_Iterator => Iterate, Iterator_Element => Integer;
      type Reference (Item : access Integer) is null record with Implicit_Dereference => Item;
      function Element (L : in out List; Position : Integer) return Reference with Import;
      function Iterate (L : List) return Counting.Forward_Iterator'Class with Import;
      function Locks return Locking.Forward_Iterator'Class with Import;
   end Lists;

   Today  : Day := Mon;
   Work   : Weekday := Mon;
   N      : Integer := 0;
   Limit  : constant Integer := 1;
   A, B   : Lock;
   Cells  : Row;
   Line   : Buffer;
   Frozen : constant Lists.List := (null record);
begin
   Limit := 2;  --  ERROR: E05315
   A := B;  --  ERROR: E05316
   More (1);  --  ERROR: E06312

   case Today is  --  ERROR: E05302
      when Mon | Wed => null;
   end case;
   case Work is
      when Sun => null;  --  ERROR: E05303
      when others => null;  --  ERROR: E03312
      when Mon => null;
   end case;
   case Cells'Length is  --  ERROR: E05304
      when 3 => null;
   end case;
   case N is
      when N => null;  --  ERROR: E03311
      when Day => null;  --  ERROR: E03307
      when others => null;
   end case;

   for I in Cells loop null; end loop;  --  ERROR: E05305
   for E of N loop null; end loop;  --  ERROR: E05306
   for I in reverse Frozen.Iterate loop null; end loop;  --  ERROR: E05307
   for E : Natural of Cells loop null; end loop;  --  ERROR: E05308
   for C of Line.Text loop null; end loop;  --  ERROR: E05309
   for E of Frozen loop null; end loop;  --  ERROR: E05310
   for L in Lists.Locks loop null; end loop;  --  ERROR: E05318
   for X in 0.0 .. 1.0 loop null; end loop;  --  ERROR: E03308
   for C in 'a' .. 'z' loop null; end loop;  --  ERROR: E03309
   declare
      type Table is array (N) of Integer;  --  ERROR: E03306
   begin
      <<Again>> null;
   end;

   <<Again>> exit;  --  ERROR: E05311 E05312
   Outer : loop
      <<Inside>> goto Outer;  --  ERROR: E05314
   end loop Outer;
   goto Inside;  --  ERROR: E05313
   raise;  --  ERROR: E11304
exception
   when Constraint_Error => null;
   when Numeric_Error => null;  --  ERROR: E11301
   when others => null;  --  ERROR: E11302
   when Program_Error => null;
end Sequential;
