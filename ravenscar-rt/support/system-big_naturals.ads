--  Natural numbers of up to 1,344 bits: enough to convert any Long_Float exactly. No operation checks that limit.

with System.Machine; use System.Machine;

package System.Big_Naturals is
   pragma Preelaborate;

   type Limbs is array (1 .. 42) of Word;

   type Big is record
      Length : Natural;  --  The last limb in use is not 0
      Limb   : Limbs;    --  Least significant first
   end record;

   procedure Set (Item : out Big; Value : Long_Word);

   function Bit_Length (Item : Big) return Natural;
   function Less (Left, Right : Big) return Boolean;

   --  Item := Item * Factor + Addend
   procedure Multiply_Add (Item : in out Big; Factor : Word; Addend : Word := 0);
   procedure Multiply (Item : in out Big; Factor : Long_Word);

   --  Item := Item * 2**Amount. An Amount below 1 does nothing.
   procedure Scale (Item : in out Big; Amount : Integer);

   --  Amount is not more than Item.
   procedure Subtract (Item : in out Big; Amount : Big);

   --  Leaves the remainder in Item. Gives Long_Word'Last, and no remainder, if the quotient is too large.
   function Divide (Item, Divisor : in out Big) return Long_Word;

end System.Big_Naturals;
