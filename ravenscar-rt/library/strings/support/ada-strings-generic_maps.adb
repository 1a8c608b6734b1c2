with Ada.Strings.Maps;
with System.Map_Text;

package body Ada.Strings.Generic_Maps is

   function Beyond_Wide return Natural is (2**16);

   function Widened (Item : Character) return Character_Type is (Character_Type'Val (Character'Pos (Item)));
   function Widen is new System.Map_Text (Character, String, Character_Type, Text, Widened);

   function Is_Latin (Item : Character_Type) return Boolean is (Character_Type'Pos (Item) < 256);
   function Narrowed (Item : Character_Type) return Character is (Character'Val (Character_Type'Pos (Item)));

   function Contents (Item : Texts.Holder) return Text is (Item.Shared.Data (1 .. Item.Shared.Length));

   --  How many of the sorted characters are not greater than Element.
   function Rank (Sorted : Texts.Block; Element : Character_Type) return Natural is
      Low    : Natural := 0;
      High   : Natural := Sorted.Length;
      Middle : Positive;
   begin
      while Low < High loop
         Middle := (Low + High + 1) / 2;
         if Sorted.Data (Middle) <= Element then
            Low := Middle;
         else
            High := Middle - 1;
         end if;
      end loop;
      return Low;
   end Rank;

   function Edges_Of (Item : Set) return Text is
   begin
      if Item.Predefined = No_Class then
         return Contents (Item.Edges);
      elsif Item.Predefined = Any_Wide then
         return (Character_Type'First, Character_Type'Val (Beyond_Wide));
      end if;
      declare
         Ranges : constant Maps.Character_Ranges := Maps.To_Ranges (Set_Of (Item.Predefined));
      begin
         return Edges : Text (1 .. 2 * Ranges'Length) do
            for Index in Ranges'Range loop
               Edges (2 * Index - 1) := Widened (Ranges (Index).Low);
               Edges (2 * Index) := Character_Type'Succ (Widened (Ranges (Index).High));
            end loop;
         end return;
      end;
   end Edges_Of;

   function Span (Low, High : Character_Type) return Set is
   begin
      return Result : Set do
         if Low <= High then
            Texts.Set
              (Result.Edges,
               (if High = Character_Type'Last then Text'(1 => Low) else Text'(Low, Character_Type'Succ (High))));
         end if;
      end return;
   end Span;

   function Is_In (Element : Character_Type; Item : Set) return Boolean is
     (if Item.Predefined = No_Class then Rank (Item.Edges.Shared.all, Element) mod 2 = 1
      elsif Item.Predefined = Any_Wide then Character_Type'Pos (Element) < Beyond_Wide
      else Is_Latin (Element) and then Maps.Is_In (Narrowed (Element), Set_Of (Item.Predefined)));

   function Combine (Left, Right : Set; How : Operation) return Set is
      A                     : constant Text := Edges_Of (Left);
      B                     : constant Text := Edges_Of (Right);
      A_Passed, B_Passed    : Natural := 0;
      Edge                  : Character_Type;
      In_A, In_B, In_Result : Boolean;
   begin
      return Result : Set do
         while A_Passed < A'Last or B_Passed < B'Last loop
            Edge := Character_Type'Last;
            if A_Passed < A'Last then
               Edge := A (A_Passed + 1);
            end if;
            if B_Passed < B'Last and then B (B_Passed + 1) <= Edge then
               B_Passed := B_Passed + 1;
               Edge := B (B_Passed);
            end if;
            if A_Passed < A'Last and then A (A_Passed + 1) = Edge then
               A_Passed := A_Passed + 1;
            end if;
            In_A := A_Passed mod 2 = 1;
            In_B := B_Passed mod 2 = 1;
            In_Result :=
              (case How is
               when Union => In_A or In_B,
               when Intersection => In_A and In_B,
               when Difference => In_A and not In_B,
               when Exclusion => In_A xor In_B);
            if In_Result /= (Result.Edges.Shared.Length mod 2 = 1) then
               Texts.Append (Result.Edges, (1 => Edge));
            end if;
         end loop;
      end return;
   end Combine;

   function To_Set (Sequence : Text) return Set is
      Middle : constant Integer := Sequence'First + (Sequence'Length / 2 - 1);
   begin
      case Sequence'Length is
         when 0 =>
            return (others => <>);
         when 1 =>
            return Span (Sequence (Sequence'First), Sequence (Sequence'First));
         when others =>
            return Combine
              (To_Set (Sequence (Sequence'First .. Middle)), To_Set (Sequence (Middle + 1 .. Sequence'Last)), Union);
      end case;
   end To_Set;

   function To_Sequence (Item : Set) return Text is
      Edges  : constant Text := Edges_Of (Item);
      Result : Texts.Holder;
   begin
      for Pair in 1 .. (Edges'Length + 1) / 2 loop
         for Each in Edges (2 * Pair - 1) .. High (Edges, 2 * Pair - 1) loop
            Texts.Append (Result, (1 => Each));
         end loop;
      end loop;
      return Contents (Result);
   end To_Sequence;

   function To_Mapping (From, To : Text) return Mapping is
      Domain          : constant Text := To_Sequence (To_Set (From));
      Sorted, Targets : Texts.Holder;
   begin
      if From'Length /= To'Length then
         raise Translation_Error with "the sequences differ in length";
      elsif Domain'Length /= From'Length then
         raise Translation_Error with "a character is mapped twice";
      end if;
      Texts.Set (Sorted, Domain);
      Texts.Resize (Targets, Domain'Length);
      for Index in From'Range loop
         Targets.Shared.Data (Rank (Sorted.Shared.all, From (Index))) := To (Index - From'First + To'First);
      end loop;
      return Result : Mapping do
         for Index in Domain'Range loop
            if Targets.Shared.Data (Index) /= Domain (Index) then
               Texts.Append (Result.From, Domain (Index .. Index));
               Texts.Append (Result.To, Targets.Shared.Data (Index .. Index));
            end if;
         end loop;
      end return;
   end To_Mapping;

   function Value (Map : Mapping; Element : Character_Type) return Character_Type is
      Index : constant Natural := Rank (Map.From.Shared.all, Element);
   begin
      if Index > 0 and then Map.From.Shared.Data (Index) = Element then
         return Map.To.Shared.Data (Index);
      elsif Map.Predefined /= No_Conversion and then Is_Latin (Element) then
         return Widened (Maps.Value (Mapping_Of (Map.Predefined), Narrowed (Element)));
      end if;
      return Element;
   end Value;

   function To_Domain (Map : Mapping) return Text is
     (if Map.Predefined = No_Conversion then Contents (Map.From)
      else Widen (Maps.To_Domain (Mapping_Of (Map.Predefined))));
   function To_Range (Map : Mapping) return Text is
     (if Map.Predefined = No_Conversion then Contents (Map.To)
      else Widen (Maps.To_Range (Mapping_Of (Map.Predefined))));

end Ada.Strings.Generic_Maps;
