package body GNAT.Case_Util is

   procedure To_Upper (A : in out String) is
   begin
      for Each of A loop
         Each := To_Upper (Each);
      end loop;
   end To_Upper;

   procedure To_Lower (A : in out String) is
   begin
      for Each of A loop
         Each := To_Lower (Each);
      end loop;
   end To_Lower;

   procedure To_Mixed (A : in out String) is
   begin
      for Index in A'Range loop
         A (Index) :=
           (if Index = A'First or else A (Index - 1) = '_' then To_Upper (A (Index)) else To_Lower (A (Index)));
      end loop;
   end To_Mixed;

   function Changed (A : String; Change : not null access procedure (A : in out String)) return String is
   begin
      return Result : String := A do
         Change (Result);
      end return;
   end Changed;

   function To_Upper (A : String) return String is (Changed (A, To_Upper'Access));
   function To_Lower (A : String) return String is (Changed (A, To_Lower'Access));
   function To_Mixed (A : String) return String is (Changed (A, To_Mixed'Access));

end GNAT.Case_Util;
