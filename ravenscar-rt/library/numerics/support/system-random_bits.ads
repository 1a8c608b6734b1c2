--  The random numbers of RM A.5.2: Blackman and Vigna's xoshiro128**, whose period is 2**128 - 1.

with Interfaces;
use Interfaces;

package System.Random_Bits is
   pragma Preelaborate;

   type Words is array (0 .. 3) of Unsigned_32;

   type State is record
      Bits : Words := (16#243F_6A88#, 16#85A3_08D3#, 16#1319_8A2E#, 16#0370_7344#);
   end record;

   Image_Width : constant := 32;

   --  Its state changes through parameters of mode in.
   type Generator is limited record
      Self    : not null access Generator := Generator'Unchecked_Access;
      Current : State;
   end record;

   function Next (Gen : Generator) return Unsigned_32;

   --  Each value from 0 to Last is equally likely.
   function Next (Gen : Generator; Last : Unsigned_64) return Unsigned_64;

   procedure Reset (Gen : Generator; Seed : Unsigned_64);
   procedure Reset_From_Clock (Gen : Generator);

   function Image (Item : State) return String;
   function Value (Text : String) return State;

end System.Random_Bits;
