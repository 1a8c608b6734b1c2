package Iterable is
   type Ring is null record with Iterable => (First => Start, Next => Step);  --  ERROR: E05520
   function Start (R : Ring) return Integer is (1);
   function Step (R : Ring; Position : Integer) return Integer is (Position + 1);
end Iterable;
