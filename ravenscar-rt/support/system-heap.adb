--  Blocks with boundary tags, merged with their free neighbours at once. Free blocks are listed by the power of two
--  below their size, with a bit for each list that is not empty, so both operations take a bounded time and can run
--  with interrupts masked. Only an allocation that would otherwise fail searches a list.
--
--  A block starts, 4 bytes before a multiple of 8, with its size and two flags. A free block goes on with its list's
--  next and previous links, and ends with its size again. The last block is never free: it returns to the stack.

with System.Contexts; use System.Contexts;
with System.Exceptions;

package body System.Heap is
   pragma Suppress (All_Checks);

   Header_Size     : constant := 4;
   Next_Offset     : constant := 4;
   Previous_Offset : constant := 8;
   Smallest_Block  : constant := 16;

   Is_Free       : constant Word := 1;
   Previous_Free : constant Word := 2;
   Size_Bits     : constant Word := not 7;

   Heap_Start : Word with Import, External_Name => "__heap_start";
   Heap_End   : Word with Import, External_Name => "__heap_end";

   Stack_Reserve : constant := 512;  --  For the calls that the environment task makes without a stack check

   type List_Heads is array (Word range 4 .. 31) of Word;

   Lists    : List_Heads := (others => 0);
   Occupied : Word := 0;
   Break    : Word := 0;  --  Where the next new block starts; 0 until the first

   function Capacity return Word is
   begin
      return To_Word (Heap_End'Address) - To_Word (Heap_Start'Address);
   end Capacity;

   function List_For (Size : Word) return Word is (31 - Leading_Zeros (Size));

   function Bit (List : Word) return Word is (Shift_Left (Word'(1), Natural (List)));

   procedure Add_Free (Block, Size : Word) is
      List : constant Word := List_For (Size);
      Next : constant Word := Lists (List);
   begin
      Store (Block, Size + Is_Free);
      Store (Block + Next_Offset, Next);
      Store (Block + Previous_Offset, 0);
      Store (Block + Size - 4, Size);
      Store (Block + Size, Load (Block + Size) or Previous_Free);
      if Next /= 0 then
         Store (Next + Previous_Offset, Block);
      end if;
      Lists (List) := Block;
      Occupied := Occupied or Bit (List);
   end Add_Free;

   procedure Remove_Free (Block, Size : Word) is
      Next     : constant Word := Load (Block + Next_Offset);
      Previous : constant Word := Load (Block + Previous_Offset);
   begin
      if Previous /= 0 then
         Store (Previous + Next_Offset, Next);
      else
         Lists (List_For (Size)) := Next;
      end if;
      if Next /= 0 then
         Store (Next + Previous_Offset, Previous);
      elsif Previous = 0 then
         Occupied := Occupied and not Bit (List_For (Size));
      end if;
   end Remove_Free;

   --  Moves the end of the heap, and with it the limit of the environment task's stack.
   procedure Set_Break (To : Word) is
   begin
      Break := To;
      Environment.Stack_Limit := To + Stack_Slack;
      Stack_Limit := Current.Stack_Limit;
   end Set_Break;

   --  No other stack lies above the end of the heap.
   function Environment_Stack_Pointer (Lowest : Word) return Word is
      function Process_Stack_Pointer return Word with Import, Convention => Intrinsic, External_Name => "read_psp";
   begin
      if Current = Environment'Access or else Stack_Pointer in Lowest .. To_Word (Heap_End'Address) then
         return Stack_Pointer;
      elsif Process_Stack_Pointer in Lowest .. To_Word (Heap_End'Address) then
         return Process_Stack_Pointer;  --  A handler has interrupted it
      else
         return Environment.Saved_SP;
      end if;
   end Environment_Stack_Pointer;

   --  A new block at the end of the heap, or 0.
   function Grow (Size : Word) return Word is
      Block : Word := Break;
   begin
      if Block = 0 then
         Block := (To_Word (Heap_Start'Address) + 7 and Size_Bits) + Header_Size;
      end if;
      if Block + Size + Stack_Slack + Stack_Reserve > Environment_Stack_Pointer (Block) then
         return 0;
      end if;
      Store (Block, Size);
      Set_Break (Block + Size);
      return Block;
   end Grow;

   --  Takes Size bytes from the start of a free block.
   procedure Take (Block, Size : Word) is
      Whole : constant Word := Load (Block) and Size_Bits;
   begin
      Remove_Free (Block, Whole);
      if Whole - Size >= Smallest_Block then
         Store (Block, Size);
         Add_Free (Block + Size, Whole - Size);
      else
         Store (Block, Whole);
         Store (Block + Whole, Load (Block + Whole) and not Previous_Free);
      end if;
   end Take;

   --  A block of at least Size bytes, or 0.
   function Find (Size : Word) return Word is
      List   : constant Word := List_For (Size);
      Larger : constant Word := Occupied and -(2 * Bit (List));
      Block  : Word := Lists (List);
      Fresh  : Word;
   begin
      if Block = 0 or else Load (Block) < Size then
         if Larger /= 0 then
            Block := Lists (List_For (Larger and -Larger));
         else
            Fresh := Grow (Size);
            if Fresh /= 0 then
               return Fresh;
            end if;
            while Block /= 0 and then Load (Block) < Size loop
               Block := Load (Block + Next_Offset);
            end loop;
            if Block = 0 then
               return 0;
            end if;
         end if;
      end if;
      Take (Block, Size);
      return Block;
   end Find;

   procedure Free (Used : Word) is
      Header : constant Word := Load (Used);
      Block  : Word := Used;
      After  : Word := Used + (Header and Size_Bits);
      Size   : Word;
   begin
      if (Header and Previous_Free) /= 0 then
         Size := Load (Used - 4);
         Block := Used - Size;
         Remove_Free (Block, Size);
      end if;
      if After = Break then
         Set_Break (Block);
         return;
      end if;
      if (Load (After) and Is_Free) /= 0 then
         Size := Load (After) and Size_Bits;
         Remove_Free (After, Size);
         After := After + Size;
      end if;
      Add_Free (Block, After - Block);
   end Free;

   --  Frees the start of a block, so that what is left is aligned.
   function Align (Block, Alignment : Word) return Word is
      Aligned : constant Word :=
        ((Block + Header_Size + Smallest_Block + Alignment - 1) and -Alignment) - Header_Size;
   begin
      Store (Aligned, Load (Block) - (Aligned - Block));
      Store (Block, Aligned - Block);
      Free (Block);
      return Aligned;
   end Align;

   function Try_To_Allocate (Size, Alignment : Word) return Word is
      Needed : Word := Word'Max ((Size + Header_Size + 7) and Size_Bits, Smallest_Block);
      Block  : Word;
      Masked : Word;
   begin
      if Alignment > 8 then
         Needed := Needed + Alignment + Smallest_Block;
      end if;

      Masked := Mask;
      Block := Find (Needed);
      if Alignment > 8 and then Block /= 0 then
         Block := Align (Block, Alignment);
      end if;
      Unmask (Masked);
      return (if Block = 0 then 0 else Block + Header_Size);
   end Try_To_Allocate;

   function Allocate (Size, Alignment : Word) return Word is
      Result : constant Word := (if (Size or Alignment) >= Size_Limit then 0 else Try_To_Allocate (Size, Alignment));
   begin
      if Result = 0 then
         Exceptions.Fail (Exceptions.Heap_Exhausted);
      end if;
      return Result;
   end Allocate;

   function Size_Of (Location : Word) return Word is ((Load (Location - Header_Size) and Size_Bits) - Header_Size);

   procedure Deallocate (Location : Word) is
      Masked : Word;
   begin
      if Location /= 0 then
         Masked := Mask;
         Free (Location - Header_Size);
         Unmask (Masked);
      end if;
   end Deallocate;

end System.Heap;
