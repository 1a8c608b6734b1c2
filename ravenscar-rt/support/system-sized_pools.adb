with System.Exceptions;
with System.Heap;

package body System.Sized_Pools is

   --  A block starts with the next block, then the address of the word that designates it.
   First_Offset : constant := 4;
   Back_Offset  : constant := 4;

   function Header_Size (Alignment : Word) return Word is (Word'Max (8, Alignment));

   procedure Link (Holder, Block : Word) is
   begin
      Store (Holder, Block);
      if Block /= 0 then
         Store (Block + Back_Offset, Holder);
      end if;
   end Link;

   function Allocate (Pool, Limit, Size, Alignment : Word) return Word is
      Block    : constant Word := Heap.Allocate (Header_Size (Alignment) + Size, Word'Max (4, Alignment));
      Previous : constant Word := Mask;
   begin
      if Load (Pool) + Size > Limit then
         Unmask (Previous);
         Heap.Deallocate (Block);
         Exceptions.Fail (Exceptions.Heap_Exhausted);
      end if;
      Store (Pool, Load (Pool) + Size);
      Link (Block, Load (Pool + First_Offset));
      Link (Pool + First_Offset, Block);
      Unmask (Previous);
      return Block + Header_Size (Alignment);
   end Allocate;

   procedure Deallocate (Pool, Location, Size, Alignment : Word) is
      Block    : constant Word := Location - Header_Size (Alignment);
      Previous : constant Word := Mask;
   begin
      Store (Pool, Load (Pool) - Size);
      Link (Load (Block + Back_Offset), Load (Block));
      Unmask (Previous);
      Heap.Deallocate (Block);
   end Deallocate;

   procedure Release (Pool : Word) is
      Block : Word := Load (Pool + First_Offset);
      Next  : Word;
   begin
      while Block /= 0 loop
         Next := Load (Block);
         Heap.Deallocate (Block);
         Block := Next;
      end loop;
   end Release;

end System.Sized_Pools;
