--  A generic unit whose specification instantiates containers is legal when it is instantiated in its turn.

with Ada.Containers.Bounded_Ordered_Sets;
with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Hashed_Maps;
with Ada.Containers.Indefinite_Vectors;
with Ada.Containers.Multiway_Trees;
with Ada.Containers.Ordered_Maps;
with Ada.Text_IO;

procedure Containers_Within_Generic is
   generic
      type Node is (<>);
   package Graphs is
      function Hash (Item : Node) return Ada.Containers.Hash_Type is (Node'Pos (Item));

      package Weights is new Ada.Containers.Ordered_Maps (Node, Integer);
      package Paths is new Ada.Containers.Doubly_Linked_Lists (Node);
      package Marks is new Ada.Containers.Bounded_Ordered_Sets (Node);

      Known : Weights.Map;
   private
      package Parents is new Ada.Containers.Hashed_Maps (Node, Node, Hash, "=");
      package Queues is new Ada.Containers.Indefinite_Vectors (Positive, Node);
      package Forests is new Ada.Containers.Multiway_Trees (Node);
   end Graphs;

   package Letters is new Graphs (Character);
begin
   Letters.Known.Insert ('a', 7);
   Ada.Text_IO.Put_Line (Integer'Image (Letters.Known.Copy.Element ('a')));
end Containers_Within_Generic;
