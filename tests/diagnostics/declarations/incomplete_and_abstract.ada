procedure Incomplete_And_Abstract is
   package Lists is
      type Node;
   private
      type Node is null record;  --  ERROR: E03128
   end Lists;

   generic
      type Item;
      type Pointer is access Item;
      with procedure Take (I : Item);
   procedure Pass (P : Pointer);
   procedure Pass (P : Pointer) is
   begin
      Take (P.all);  --  ERROR: E03741
   end Pass;

   package Shapes is
      type Shape is abstract tagged null record;
      type Circle is new Shape with null record;
      procedure Draw (C : Circle) is null;
   end Shapes;
   procedure Copy (From : Shapes.Shape; To : out Shapes.Shape) is
   begin
      To := From;  --  ERROR: E03752
   end Copy;

   type Slot (Is_Full : Boolean := True) is record
      case Is_Full is
         when True  => Content : Shapes.Circle;
         when False => null;
      end case;
   end record;
   Current : Slot;
   procedure Draw renames Current.Content.Draw;  --  ERROR: E08705
begin
   null;
end Incomplete_And_Abstract;
