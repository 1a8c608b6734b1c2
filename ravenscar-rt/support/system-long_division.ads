--  64-bit division by the processor's 32-bit instruction. No divisor is zero.

with System.Machine; use System.Machine;

package System.Long_Division is
   pragma Preelaborate;

   function Unsigned_Quotient (Left, Right : Long_Word) return Long_Word
     with Export, Convention => C, External_Name => "__udivdi3";
   function Unsigned_Remainder (Left, Right : Long_Word) return Long_Word
     with Export, Convention => C, External_Name => "__umoddi3";

   --  These take and give two's complement.
   function Signed_Quotient (Left, Right : Long_Word) return Long_Word
     with Export, Convention => C, External_Name => "__divdi3";
   function Signed_Remainder (Left, Right : Long_Word) return Long_Word
     with Export, Convention => C, External_Name => "__moddi3";

   --  Left / Right, which must fit in a word.
   function Short_Quotient (Left : Long_Word; Right : Word) return Word;

end System.Long_Division;
