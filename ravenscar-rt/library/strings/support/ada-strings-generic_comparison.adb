package body Ada.Strings.Generic_Comparison is
   use type Containers.Hash_Type;

   function Code (Item : Character_Type) return Integer is (Fold (Character_Type'Pos (Item)));

   --  FNV-1a, with the upper half folded into the lower, which would otherwise depend only on the low bits of the
   --  codes.
   function Hash (Key : Text) return Containers.Hash_Type is
      Result : Containers.Hash_Type := 2_166_136_261;
   begin
      for Each of Key loop
         Result := (Result xor Containers.Hash_Type (Code (Each))) * 16_777_619;
      end loop;
      return Result xor Result / 2**16;
   end Hash;

   function Compare (Left, Right : Text) return Integer is
      Difference : Integer;
   begin
      for Offset in 0 .. Integer'Min (Left'Length, Right'Length) - 1 loop
         Difference := Code (Left (Left'First + Offset)) - Code (Right (Right'First + Offset));
         if Difference /= 0 then
            return Difference;
         end if;
      end loop;
      return Left'Length - Right'Length;
   end Compare;

end Ada.Strings.Generic_Comparison;
