--  Records whose sizes and offsets depend on discriminants, mutable ones included.

with Ada.Text_IO; use Ada.Text_IO;

procedure Discriminated_Records is
   subtype Length is Natural range 0 .. 20;
   type Text (Size : Length := 0) is record
      Data : String (1 .. Size) := (others => '.');
   end record;

   type Pair (Left, Right : Length) is record
      First  : Text (Left);
      Second : String (1 .. Right) := (others => '*');
      Count  : Integer := Left + Right;
   end record;
   type Square (Side : Length) is new Pair (Side, Side);

   type Kind is (None, Number, Name);
   type Item (Of_Kind : Kind := None; Size : Length := 1) is record
      case Of_Kind is
         when None => null;
         when Number => Value : Long_Long_Integer := 42;
         when Name => Label : Text (Size);
      end case;
   end record;

   function Id (X : Integer) return Integer is (X);

   procedure Replace (X : in out Text) is
   begin
      X := (5, "hello");
      Put_Line ("replaced");
   exception
      when Constraint_Error =>
         Put_Line ("constrained: " & Boolean'Image (X'Constrained));
   end Replace;

   Free  : Text;
   Fixed : Text (Id (3));
   P     : Pair (Id (2), Id (4));
   Q     : Square (3);
   Items : array (1 .. 3) of Item := (2 => (Number, 1, Value => <>), 3 => (Name, 2, (2, "ok")), 1 => <>);
begin
   Replace (Free);
   Replace (Fixed);
   Put_Line (Free.Data & Fixed.Data);
   Put_Line (P.First.Data & P.Second & Integer'Image (P.Count));
   Put_Line (Q.First.Data & Q.Second & Integer'Image (Pair (Q).Right));
   Put_Line (Boolean'Image (P = (2, 4, (2, ".."), "****", 6)) & ' ' & Boolean'Image (P = Pair (Q)));
   Items (1) := Items (3);
   Put_Line (Items (1).Label.Data & Long_Long_Integer'Image (Items (2).Value));
   Put_Line (Boolean'Image (Items (1) = Items (3)) & ' ' & Boolean'Image (Items (1) = Items (2)));
   Put_Line (Items (Id (2)).Label.Data);
exception
   when Constraint_Error =>
      Put_Line ("no such variant");
end Discriminated_Records;
