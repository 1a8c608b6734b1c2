package body Ada.Strings.Wide_Maps is

   function To_Set (Ranges : Wide_Character_Ranges) return Wide_Character_Set is
   begin
      return Result : Wide_Character_Set do
         for Span of Ranges loop
            Result := Result or To_Set (Span);
         end loop;
      end return;
   end To_Set;

   function To_Set (Span : Wide_Character_Range) return Wide_Character_Set is
     (Members => Shared.Span (Span.Low, Span.High));
   function To_Set (Sequence : Wide_Character_Sequence) return Wide_Character_Set is
     (Members => Shared.To_Set (Sequence));
   function To_Set (Singleton : Wide_Character) return Wide_Character_Set is
     (Members => Shared.Span (Singleton, Singleton));

   function To_Ranges (Set : Wide_Character_Set) return Wide_Character_Ranges is
      Edges : constant Wide_String := Shared.Edges_Of (Set.Members);
   begin
      return Result : Wide_Character_Ranges (1 .. (Edges'Length + 1) / 2) do
         for Index in Result'Range loop
            Result (Index) := (Edges (2 * Index - 1), Shared.High (Edges, 2 * Index - 1));
         end loop;
      end return;
   end To_Ranges;

   function "=" (Left, Right : Wide_Character_Set) return Boolean is
     (Shared.Edges_Of (Left.Members) = Shared.Edges_Of (Right.Members));
   function "not" (Right : Wide_Character_Set) return Wide_Character_Set is
     (Right xor (Members => Shared.Span (Wide_Character'First, Wide_Character'Last)));
   function "and" (Left, Right : Wide_Character_Set) return Wide_Character_Set is
     (Members => Shared.Combine (Left.Members, Right.Members, Shared.Intersection));
   function "or" (Left, Right : Wide_Character_Set) return Wide_Character_Set is
     (Members => Shared.Combine (Left.Members, Right.Members, Shared.Union));
   function "xor" (Left, Right : Wide_Character_Set) return Wide_Character_Set is
     (Members => Shared.Combine (Left.Members, Right.Members, Shared.Exclusion));
   function "-" (Left, Right : Wide_Character_Set) return Wide_Character_Set is
     (Members => Shared.Combine (Left.Members, Right.Members, Shared.Difference));

   function Is_In (Element : Wide_Character; Set : Wide_Character_Set) return Boolean is
     (Shared.Is_In (Element, Set.Members));
   function Is_Subset (Elements : Wide_Character_Set; Set : Wide_Character_Set) return Boolean is
     (Elements - Set = Null_Set);
   function To_Sequence (Set : Wide_Character_Set) return Wide_Character_Sequence is (Shared.To_Sequence (Set.Members));

   function Value (Map : Wide_Character_Mapping; Element : Wide_Character) return Wide_Character is
     (Shared.Value (Map.Pairs, Element));
   function To_Mapping (From, To : Wide_Character_Sequence) return Wide_Character_Mapping is
     (Pairs => Shared.To_Mapping (From, To));
   function To_Domain (Map : Wide_Character_Mapping) return Wide_Character_Sequence is (Shared.To_Domain (Map.Pairs));
   function To_Range (Map : Wide_Character_Mapping) return Wide_Character_Sequence is (Shared.To_Range (Map.Pairs));

end Ada.Strings.Wide_Maps;
