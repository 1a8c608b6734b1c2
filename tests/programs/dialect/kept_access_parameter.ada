--  As with GNAT, the object of an allocator that is an actual stays, if the program keeps a pointer to it.

package Suites is
   type Test (Number : Integer) is tagged null record;

   procedure Add (Item : access Test'Class);
   function Sum return Integer;
end Suites;

package body Suites is
   Tests : array (1 .. 3) of access Test'Class;
   Count : Natural := 0;

   procedure Add (Item : access Test'Class) is
   begin
      Count := Count + 1;
      Tests (Count) := Item.all'Unchecked_Access;
   end Add;

   function Sum return Integer is (Tests (1).Number + Tests (2).Number + Tests (3).Number);
end Suites;

with Suites;

procedure Kept_Access_Parameter is
   type Block is array (1 .. 1_000) of Integer;

   function First (Item : access Block) return Integer is (Item (1));

   Total : Integer := 0;
begin
   for Power in 0 .. 2 loop
      Suites.Add (new Suites.Test (10**Power));
   end loop;
   pragma Assert (Suites.Sum = 111);

   --  Nothing keeps these, so they take no room on the heap.
   for Round in 1 .. 2_000 loop
      Total := Total + First (new Block'(others => 1));
   end loop;
   pragma Assert (Total = 2_000);
end Kept_Access_Parameter;
