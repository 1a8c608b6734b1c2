--  RM A.5.2

private with System.Random_Bits;

generic
   type Result_Subtype is (<>);
package Ada.Numerics.Discrete_Random is

   type Generator is limited private;

   function Random (Gen : Generator) return Result_Subtype;

   procedure Reset (Gen : Generator; Initiator : Integer);
   procedure Reset (Gen : Generator);

   type State is private;

   procedure Save (Gen : Generator; To_State : out State);
   procedure Reset (Gen : Generator; From_State : State);

   Max_Image_Width : constant := 32;

   function Image (Of_State : State) return String;
   function Value (Coded_State : String) return State;

private

   type Generator is limited record
      Source : System.Random_Bits.Generator;
   end record;
   type State is record
      Saved : System.Random_Bits.State;
   end record;

end Ada.Numerics.Discrete_Random;
