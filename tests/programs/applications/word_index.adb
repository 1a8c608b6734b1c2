--  Counts words with the standard containers, and ranks them.
with Ada.Characters.Handling; use Ada.Characters.Handling;
with Ada.Containers.Indefinite_Ordered_Maps;
with Ada.Containers.Vectors;
with Ada.Strings.Bounded;
with Ada.Text_IO;             use Ada.Text_IO;

procedure Word_Index is
   package Words is new Ada.Strings.Bounded.Generic_Bounded_Length (12);
   package Counts is new Ada.Containers.Indefinite_Ordered_Maps (String, Positive);
   type Score is record
      Word  : Words.Bounded_String;
      Count : Positive;
   end record;
   package Scores is new Ada.Containers.Vectors (Positive, Score);
   function Before (Left, Right : Score) return Boolean is
     (Left.Count > Right.Count or else (Left.Count = Right.Count and then Words."<" (Left.Word, Right.Word)));
   package Ranking is new Scores.Generic_Sorting (Before);

   Text  : constant String :=
     "The pump starts; the valve opens. When the valve opens, the pump is primed, and it starts.";
   Seen  : Counts.Map;
   Table : Scores.Vector;
   Start : Natural := 0;
begin
   for I in Text'Range loop
      if Is_Letter (Text (I)) and Start = 0 then
         Start := I;
      elsif not Is_Letter (Text (I)) and Start /= 0 then
         declare
            Word : constant String := To_Lower (Text (Start .. I - 1));
         begin
            if Seen.Contains (Word) then
               Seen (Word) := Seen (Word) + 1;
            else
               Seen.Insert (Word, 1);
            end if;
         end;
         Start := 0;
      end if;
   end loop;
   for Position in Seen.Iterate loop
      Table.Append ((Words.To_Bounded_String (Counts.Key (Position)), Seen (Position)));
   end loop;
   Ranking.Sort (Table);
   for Each of Table loop
      exit when Each.Count = 1;
      Put_Line (Words.To_String (Each.Word) & Integer'Image (Each.Count));
   end loop;
   Put_Line (Boolean'Image (for some Each of Table => Words.Length (Each.Word) = 6));
   for Each of Table loop
      Table.Append (Each);
   end loop;
exception
   when Program_Error =>
      Put_Line ("tampering refused");
end Word_Index;
