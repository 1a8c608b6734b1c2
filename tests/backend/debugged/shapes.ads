package Shapes is
   type Colour is (Red, Green, Blue);
   type Volts is delta 0.125 range -10.0 .. 10.0;
   type Small is range 0 .. 100;

   type Point is record
      X, Y : Integer;
   end record;

   type Figure (Round : Boolean := False) is record
      Tint : Colour;
      case Round is
         when True =>
            Radius : Float;
         when False =>
            Corner : Point;
      end case;
   end record;

   type Label (Length : Natural) is record
      Text : String (1 .. Length);
      Mark : Character;
   end record;

   type Flags is array (Colour) of Boolean with Pack;
   type Grid is array (1 .. 2, 0 .. 1) of Small;

   type Node;
   type Link is access Node;
   type Node is record
      Value : Small;
      Next  : Link;
   end record;

   Calls : Natural := 7;

   procedure Move (Where : in out Point; By : Integer; Reason : String) with No_Inline;
end Shapes;
