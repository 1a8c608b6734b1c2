--  Operands of inline assembly that lie in memory, among others in registers.

with Ada.Text_IO;         use Ada.Text_IO;
with Interfaces;          use Interfaces;
with System.Machine_Code; use System.Machine_Code;

procedure Memory_Operands is
   NL : constant String := ASCII.LF & ASCII.HT;

   Source : Unsigned_32 := 30;
   Target : Unsigned_32 := 1;
   Sum    : Unsigned_32;
begin
   Source := Source + Target;
   Asm ("ldr r3, %2" & NL & "add %1, r3" & NL & "str %1, %0",
        Outputs => (Unsigned_32'Asm_Output ("=m", Target), Unsigned_32'Asm_Output ("=r", Sum)),
        Inputs  => (Unsigned_32'Asm_Input ("m", Source), Unsigned_32'Asm_Input ("1", 11)),
        Clobber => "r3");
   Put_Line (Target'Img & Sum'Img);

   Asm ("ldrex %1, %0" & NL & "add r3, %1, #1" & NL & "str r3, %0",
        Outputs => (Unsigned_32'Asm_Output ("+Q", Target), Unsigned_32'Asm_Output ("=&r", Sum)),
        Clobber => "r3");
   Put_Line (Target'Img & Sum'Img);
end Memory_Operands;
