procedure Ada.Containers.Generic_Sort (First, Last : Index_Type'Base) is
   function Index_Of (N : Count_Type) return Index_Type is
     (Index_Type'Val (Index_Type'Pos (First) + Count_Type'Pos (N) - 1));

   procedure Sift_Down (From, Size : Count_Type) is
      N     : Count_Type := From;
      Child : Count_Type;
   begin
      while N <= Size / 2 loop
         Child := 2 * N;
         if Child < Size and then Before (Index_Of (Child), Index_Of (Child + 1)) then
            Child := Child + 1;
         end if;
         exit when not Before (Index_Of (N), Index_Of (Child));
         Swap (Index_Of (N), Index_Of (Child));
         N := Child;
      end loop;
   end Sift_Down;

   Length : constant Count_Type :=
     (if Last < First then 0 else Count_Type (Index_Type'Pos (Last) - Index_Type'Pos (First) + 1));
begin
   for N in reverse 1 .. Length / 2 loop
      Sift_Down (N, Length);
   end loop;
   for Size in reverse 2 .. Length loop
      Swap (First, Index_Of (Size));
      Sift_Down (1, Size - 1);
   end loop;
end Ada.Containers.Generic_Sort;
