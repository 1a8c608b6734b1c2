--  Dijkstra's shortest paths over a sparse graph, with a binary heap.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Shortest_Path is
   Seed  : Unsigned_32 := 16#0D13_4574# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Node is range 1 .. 64;
   type Link is record
      Target : Node;
      Cost   : Positive range 1 .. 100;
   end record;
   Links : array (Node, 1 .. 4) of Link;

   type Item is record
      Distance : Natural;
      Place    : Node;
   end record;
   Heap : array (1 .. 257) of Item;
   Size : Natural := 0;

   procedure Push (New_Item : Item) is
      Hole : Positive := Size + 1;
   begin
      Size := Hole;
      while Hole > 1 and then Heap (Hole / 2).Distance > New_Item.Distance loop
         Heap (Hole) := Heap (Hole / 2);
         Hole := Hole / 2;
      end loop;
      Heap (Hole) := New_Item;
   end Push;

   function Pop return Item is
      Least : constant Item := Heap (1);
      Moved : constant Item := Heap (Size);
      Hole  : Positive := 1;
      Child : Positive;
   begin
      Size := Size - 1;
      while 2 * Hole <= Size loop
         Child := 2 * Hole;
         if Child < Size and then Heap (Child + 1).Distance < Heap (Child).Distance then
            Child := Child + 1;
         end if;
         exit when Moved.Distance <= Heap (Child).Distance;
         Heap (Hole) := Heap (Child);
         Hole := Child;
      end loop;
      Heap (Hole) := Moved;
      return Least;
   end Pop;

   procedure Explore (Start : Node) is
      Best : array (Node) of Natural := (others => Natural'Last);
   begin
      Best (Start) := 0;
      Push ((0, Start));
      while Size > 0 loop
         declare
            Next : constant Item := Pop;
         begin
            if Next.Distance = Best (Next.Place) then
               Sum := Sum + Unsigned_32 (Next.Distance);
               for Way in Links'Range (2) loop
                  declare
                     Edge : Link renames Links (Next.Place, Way);
                  begin
                     if Next.Distance + Edge.Cost < Best (Edge.Target) then
                        Best (Edge.Target) := Next.Distance + Edge.Cost;
                        Push ((Best (Edge.Target), Edge.Target));
                     end if;
                  end;
               end loop;
            end if;
         end;
      end loop;
   end Explore;
begin
   for Round in 1 .. 4 loop
      for Edge of Links loop
         Edge.Target := Node (1 + Random mod 64);
         Edge.Cost := 1 + Random mod 100;
      end loop;
      for Start in Node loop
         Explore (Start);
         Sum := Sum * 31;
      end loop;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Shortest_Path;
