--  Inline assembly in the forms that drivers use, and a subprogram that runs from RAM.

with Ada.Text_IO;         use Ada.Text_IO;
with Interfaces;          use Interfaces;
with System.Machine_Code; use System.Machine_Code;

procedure Machine_Code is
   NL : constant String := ASCII.LF & ASCII.HT;

   function Triangle (N : Natural) return Natural with Linker_Section => ".ramfunc", No_Inline;

   function Triangle (N : Natural) return Natural is
   begin
      if N = 0 then
         Put_Line ("bottom");
         return 0;
      end if;
      return N + Triangle (N - 1);
   end Triangle;

   Word : Unsigned_32;
   Wide : Unsigned_64;
begin
   Asm ("", Clobber => "memory", Volatile => True);

   Asm ("rbit %0, %1", Unsigned_32'Asm_Output ("=r", Word), Unsigned_32'Asm_Input ("r", 6));
   Put_Line (Unsigned_32'Image (Word));

   Asm ("ADD %0, %0, %1", Unsigned_32'Asm_Output ("+r", Word), Unsigned_32'Asm_Input ("i", 4));
   Put_Line (Unsigned_32'Image (Word));

   Asm ("ldr %0, =0x12345678" & NL & "adds %0, #1", Unsigned_32'Asm_Output ("=l", Word), Clobber => "cc");
   Put_Line (Unsigned_32'Image (Word));

   Asm ("umull %Q0, %R0, %1, %1", Unsigned_64'Asm_Output ("=r", Wide), Unsigned_32'Asm_Input ("r", Word));
   Put_Line (Unsigned_64'Image (Wide));

   Asm ("movs r4, #5"        & NL &
        "movs %0, #0"        & NL &
        "again: add %0, r4"  & NL &
        "subs r4, #1 @ down" & NL &
        "bne again",
        Outputs => Unsigned_32'Asm_Output ("=r", Word), Clobber => "r4,cc", Volatile => True);
   Put_Line (Unsigned_32'Image (Word));

   Asm ("cpsid i" & NL & "mrs %0, PRIMASK" & NL & "cpsie i", Unsigned_32'Asm_Output ("=r", Word), Volatile => True);
   Put_Line (Unsigned_32'Image (Word));

   Put_Line (Natural'Image (Triangle (4)));
end Machine_Code;
