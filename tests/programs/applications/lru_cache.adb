--  A cache built from formal packages, with hashing in modular arithmetic and a callback for misses.
with Ada.Text_IO; use Ada.Text_IO;

procedure LRU_Cache is
   type Hash_Value is mod 2**32;

   generic
      type Key is private;
      with function Hash (Item : Key) return Hash_Value;
      with function Same (Left, Right : Key) return Boolean is "=";
   package Keys is
   end Keys;

   generic
      with package Of_Keys is new Keys (<>);
      type Value is private;
      type Slot is mod <>;
      Ways : Positive := 2;
      with procedure Evicted (Item : Of_Keys.Key) is null;
   package Caches is
      function Look_Up (Item : Of_Keys.Key; Compute : not null access function (Item : Of_Keys.Key) return Value)
        return Value;
      Hits, Misses : Natural := 0;
   end Caches;

   package body Caches is
      type Line (Is_Used : Boolean := False) is record
         case Is_Used is
            when True =>
               Name : Of_Keys.Key;
               Data : Value;
            when False =>
               null;
         end case;
      end record;
      type Lines is array (Positive range <>) of Line;
      Table : array (Slot) of Lines (1 .. Ways);

      function Look_Up (Item : Of_Keys.Key; Compute : not null access function (Item : Of_Keys.Key) return Value)
        return Value
      is
         Set : Lines renames Table (Slot'Mod (Of_Keys.Hash (Item)));
      begin
         for Way in Set'Range loop
            if Set (Way).Is_Used and then Of_Keys.Same (Set (Way).Name, Item) then
               Hits := Hits + 1;
               Set (1 .. Way) := Set (Way) & Set (1 .. Way - 1);
               return Set (1).Data;
            end if;
         end loop;
         Misses := Misses + 1;
         return Result : constant Value := Compute (Item) do
            if Set (Ways).Is_Used then
               Evicted (Set (Ways).Name);
            end if;
            Set := Line'(True, Item, Result) & Set (1 .. Ways - 1);
         end return;
      end Look_Up;
   end Caches;

   type Pair is record
      N, K : Natural;
   end record;
   function Hash (Item : Pair) return Hash_Value is ((Hash_Value (Item.N) * 2_654_435_761) xor Hash_Value (Item.K));
   package Pairs is new Keys (Pair, Hash);

   procedure Measure (Ways : Positive) is
      Evictions : Natural := 0;
      procedure Count (Item : Pair) is
      begin
         Evictions := Evictions + 1;
      end Count;
      type Slot is mod 13;
      package Cache is new Caches (Pairs, Long_Long_Integer, Slot, Ways, Count);
      function Choose (Item : Pair) return Long_Long_Integer is
         Left : Long_Long_Integer;
      begin
         if Item.K in 0 | Item.N then
            return 1;
         end if;
         Left := Cache.Look_Up ((Item.N - 1, Item.K - 1), Choose'Access);
         return Left + Cache.Look_Up ((Item.N - 1, Item.K), Choose'Access);
      end Choose;
   begin
      Put (Long_Long_Integer'Image (Choose ((16, 7))));
      Put_Line (Integer'Image (Cache.Hits) & Integer'Image (Cache.Misses) & Integer'Image (Evictions));
   end Measure;
begin
   for Ways in 1 .. 3 loop
      Measure (Ways);
   end loop;
end LRU_Cache;
