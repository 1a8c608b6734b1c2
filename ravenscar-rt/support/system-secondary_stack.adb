--  The stack is a list of chunks from the heap. A mark is only an address, so Release does not know which chunk it
--  returns to: Allocate notices that Top is outside the chunk that it remembers, and looks for the right one.
--  Chunks above Top are kept for the next time.

with System.Contexts; use System.Contexts;
with System.Exceptions;
with System.Heap;

package body System.Secondary_Stack is
   pragma Suppress (All_Checks);

   --  A chunk starts with the address of the next one and the size of its own space.
   Size_Offset : constant := 4;
   Header_Size : constant := 8;

   Smallest_Chunk : constant := 256;
   Largest_Spare  : constant := 8_192;  --  Chunks double in size up to this

   function Mark return Word is
   begin
      return Current.Top;
   end Mark;

   procedure Release (To : Word) is
   begin
      Current.Top := To;
   end Release;

   function Allocate_In_Another_Chunk (Size : Word) return Word with No_Inline;

   function Allocate_In_Another_Chunk (Size : Word) return Word is
      Stack   : Context renames Current.all;
      Rounded : constant Word := (Size + 7) and not 7;
      Link    : Word := To_Word (Stack.First_Chunk'Address);
      Chunk   : Word;
      Space   : Word := Smallest_Chunk / 2;
      Result  : Word := Stack.Top;
   begin
      if Size >= 2**30 then
         Exceptions.Fail (Exceptions.Object_Too_Large);
      end if;

      if Result /= 0 then
         loop
            Link := Load (Link);
            Space := Load (Link + Size_Offset);
            exit when Result - (Link + Header_Size) < Space;
         end loop;
         Chunk := Link;
      end if;

      if Result = 0 or else Result + Rounded >= Chunk + Header_Size + Space then
         Stack.Size := 0;
         loop
            Chunk := Load (Link);
            exit when Chunk = 0 or else Rounded < Load (Chunk + Size_Offset);
            Store (Link, Load (Chunk));
            Heap.Deallocate (Chunk);
         end loop;
         if Chunk = 0 then
            Space := Word'Max (Rounded + Smallest_Chunk / 2, 2 * Word'Min (Space, Largest_Spare / 2));
            Chunk := Heap.Allocate (Header_Size + Space, Alignment => 8);
            Store (Chunk, 0);
            Store (Chunk + Size_Offset, Space);
            Store (Link, Chunk);
         end if;
         Result := Chunk + Header_Size;
      end if;

      Stack.Base := Chunk + Header_Size;
      Stack.Size := Load (Chunk + Size_Offset);
      Stack.Top := Result + Rounded;
      return Result;
   end Allocate_In_Another_Chunk;

   function Allocate (Size : Word) return Word is
      Stack  : Context renames Current.all;
      Result : constant Word := Stack.Top;
      Used   : constant Word := Result - Stack.Base;
   begin
      --  Top always stays inside its chunk, at least 8 bytes from the end.
      if Used >= Stack.Size or else Size > Stack.Size - Used - 8 then
         return Allocate_In_Another_Chunk (Size);
      end if;
      Stack.Top := Result + ((Size + 7) and not 7);
      return Result;
   end Allocate;

end System.Secondary_Stack;
