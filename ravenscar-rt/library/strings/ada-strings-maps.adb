package body Ada.Strings.Maps is

   function To_Set (Ranges : Character_Ranges) return Character_Set is
      Result : Character_Set;
   begin
      for Span of Ranges loop
         for Each in Span.Low .. Span.High loop
            Result.Has (Each) := True;
         end loop;
      end loop;
      return Result;
   end To_Set;

   function To_Set (Span : Character_Range) return Character_Set is (To_Set (Character_Ranges'(1 => Span)));

   function To_Set (Sequence : Character_Sequence) return Character_Set is
      Result : Character_Set;
   begin
      for Each of Sequence loop
         Result.Has (Each) := True;
      end loop;
      return Result;
   end To_Set;

   function To_Set (Singleton : Character) return Character_Set is
      Result : Character_Set;
   begin
      Result.Has (Singleton) := True;
      return Result;
   end To_Set;

   function To_Ranges (Set : Character_Set) return Character_Ranges is
      Result : Character_Ranges (1 .. 128);
      Last   : Natural := 0;
   begin
      for Each in Character loop
         if Set.Has (Each) then
            if Last = 0 or else not Set.Has (Character'Pred (Each)) then
               Last := Last + 1;
               Result (Last).Low := Each;
            end if;
            Result (Last).High := Each;
         end if;
      end loop;
      return Result (1 .. Last);
   end To_Ranges;

   function To_Sequence (Set : Character_Set) return Character_Sequence is
      Result : String (1 .. 256);
      Last   : Natural := 0;
   begin
      for Each in Character loop
         if Set.Has (Each) then
            Last := Last + 1;
            Result (Last) := Each;
         end if;
      end loop;
      return Result (1 .. Last);
   end To_Sequence;

   function "=" (Left, Right : Character_Set) return Boolean is (Left.Has = Right.Has);
   function "not" (Right : Character_Set) return Character_Set is (Has => not Right.Has);
   function "and" (Left, Right : Character_Set) return Character_Set is (Has => Left.Has and Right.Has);
   function "or" (Left, Right : Character_Set) return Character_Set is (Has => Left.Has or Right.Has);
   function "xor" (Left, Right : Character_Set) return Character_Set is (Has => Left.Has xor Right.Has);
   function "-" (Left, Right : Character_Set) return Character_Set is (Left and not Right);

   function Is_In (Element : Character; Set : Character_Set) return Boolean is (Set.Has (Element));
   function Is_Subset (Elements : Character_Set; Set : Character_Set) return Boolean is ((Elements and Set) = Elements);

   function Value (Map : Character_Mapping; Element : Character) return Character is
     (Character'Val (Character'Pos (Element) + Map.Shift (Element)));

   function To_Mapping (From, To : Character_Sequence) return Character_Mapping is
      Result : Character_Mapping;
      Seen   : Character_Set;
   begin
      if From'Length /= To'Length then
         raise Translation_Error with "the sequences differ in length";
      end if;
      for Index in From'Range loop
         if Seen.Has (From (Index)) then
            raise Translation_Error with "a character is mapped twice";
         end if;
         Seen.Has (From (Index)) := True;
         Result.Shift (From (Index)) :=
           Character'Pos (To (Index - From'First + To'First)) - Character'Pos (From (Index));
      end loop;
      return Result;
   end To_Mapping;

   function To_Domain (Map : Character_Mapping) return Character_Sequence is
      Changed : Character_Set;
   begin
      for Each in Character loop
         Changed.Has (Each) := Map.Shift (Each) /= 0;
      end loop;
      return To_Sequence (Changed);
   end To_Domain;

   function To_Range (Map : Character_Mapping) return Character_Sequence is
   begin
      return Result : String := To_Domain (Map) do
         for Each of Result loop
            Each := Value (Map, Each);
         end loop;
      end return;
   end To_Range;

end Ada.Strings.Maps;
