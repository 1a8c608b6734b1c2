with Interfaces;
use Interfaces;

package body Ada.Numerics.Discrete_Random is

   package Bits renames System.Random_Bits;

   function Random (Gen : Generator) return Result_Subtype is
      First  : constant Unsigned_64 := Unsigned_64'Mod (Result_Subtype'Pos (Result_Subtype'First));
      Last   : constant Unsigned_64 := Unsigned_64'Mod (Result_Subtype'Pos (Result_Subtype'Last));
      Chosen : constant Unsigned_64 := First + Bits.Next (Gen.Source, Last - First);
   begin
      if Chosen < 2**63 or Result_Subtype'Pos (Result_Subtype'First) >= 0 then
         return Result_Subtype'Val (Chosen);
      end if;
      return Result_Subtype'Val (-1 - Integer_64 (not Chosen));
   end Random;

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
begin
   if Result_Subtype'First > Result_Subtype'Last then
      raise Constraint_Error with "the result subtype is empty";
   end if;

end Ada.Numerics.Discrete_Random;
