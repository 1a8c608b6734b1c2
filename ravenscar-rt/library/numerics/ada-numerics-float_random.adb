with Interfaces;
use Interfaces;

package body Ada.Numerics.Float_Random is

   package Bits renames System.Random_Bits;

   function Random (Gen : Generator) return Uniformly_Distributed is (Float (Bits.Next (Gen.Source)) * 2.0**(-32));

   procedure Reset (Gen : Generator; Initiator : Integer) is
   begin
      Bits.Reset (Gen.Source, Unsigned_64'Mod (Initiator));
   end Reset;

   procedure Reset (Gen : Generator) is
   begin
      Bits.Reset_From_Clock (Gen.Source);
   end Reset;

   procedure Save (Gen : Generator; To_State : out State) is
   begin
      To_State.Saved := Gen.Source.Current;
   end Save;

   procedure Reset (Gen : Generator; From_State : State) is
   begin
      Gen.Source.Self.Current := From_State.Saved;
   end Reset;

   function Image (Of_State : State) return String is (Bits.Image (Of_State.Saved));
   function Value (Coded_State : String) return State is (Saved => Bits.Value (Coded_State));

end Ada.Numerics.Float_Random;
