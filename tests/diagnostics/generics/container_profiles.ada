--  The containers share their text, but each offers only what the RM gives it.
with Ada.Containers.Hashed_Maps;
with Ada.Containers.Ordered_Sets;

procedure Container_Profiles is
   function Hash (Key : Character) return Ada.Containers.Hash_Type is (Character'Pos (Key));
   package Maps is new Ada.Containers.Hashed_Maps (Character, Integer, Hash, "=");
   package Sets is new Ada.Containers.Ordered_Sets (Integer);
   Map : Maps.Map;
   Set : Sets.Set;
begin
   for Item of Map loop
      Item := 0;
   end loop;
   for Item of reverse Map loop  --  ERROR: E05307
      null;
   end loop;
   for Position in Map.Iterate (Start => Map.First) loop  --  ERROR: E06303
      null;
   end loop;
   for Position in reverse Set.Iterate (Start => Set.First) loop
      Set.Reference (Position) := 1;  --  ERROR: E04307
   end loop;
end Container_Profiles;
