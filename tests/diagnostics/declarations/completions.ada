procedure Completions is
   package Hidden is
   private
      type Secret;
      procedure Touch (S : access Secret) is null;  --  ERROR: E03126
   end Hidden;
   package body Hidden is
      type Secret is null record;
   end Hidden;

   not overriding procedure Plain (X : Integer) is null;  --  ERROR: E08116

   function Sum (L, R : Integer) return Integer;
   Total : Integer := Sum (1, 2);
   function Sum (L, R : Integer) return Integer renames "+";  --  ERROR: E08114

   task type Worker;
   task body Worker is
      Twin : Worker;  --  ERROR: E08115
   begin
      null;
   end Worker;

   type Buffer (Size : Natural := 0) is null record;
   type Pointer is access all Buffer;
   subtype Short is Pointer (1);  --  ERROR: E03127
begin
   null;
end Completions;
