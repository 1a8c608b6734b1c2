--  Random operations on each form of tree, held against an array of parents. Each node has its own number as element.

with Ada.Containers;
use Ada.Containers;
with Ada.Containers.Bounded_Multiway_Trees;
with Ada.Containers.Indefinite_Multiway_Trees;
with Ada.Containers.Multiway_Trees;
with Ada.Text_IO;
with Interfaces;
use Interfaces;

procedure Tree_Model is
   Seed : Unsigned_32 := 1;

   function Pick (First, Last : Integer) return Integer is
   begin
      Seed := Seed * 1_664_525 + 1_013_904_223;
      return First + Integer (Seed / 256) mod (Last - First + 1);
   end Pick;

   generic
      type Tree (<>) is private;
      type Cursor is private;
      Initial    : Tree;
      No_Element : Cursor;
      with function Root (Container : Tree) return Cursor is <>;
      with function Node_Count (Container : Tree) return Count_Type is <>;
      with function Find (Container : Tree; Item : Integer) return Cursor is <>;
      with function Parent (Position : Cursor) return Cursor is <>;
      with function Child_Count (Parent : Cursor) return Count_Type is <>;
      with procedure Append_Child (Container : in out Tree; Parent : Cursor; New_Item : Integer; Count : Count_Type)
        is <>;
      with procedure Delete_Subtree (Container : in out Tree; Position : in out Cursor) is <>;
      with procedure Splice_Subtree (Container : in out Tree; Parent, Before, Position : Cursor) is <>;
   procedure Exercise (Name : String);

   procedure Exercise (Name : String) is
      Absent      : constant := -1;
      Parents     : array (1 .. 24) of Integer := (others => Absent);
      Real        : Tree := Initial;
      Node, Other : Natural;
      Place       : Cursor;

      function At_Node (Number : Natural) return Cursor is (if Number = 0 then Root (Real) else Find (Real, Number));
      function Is_Within (Inner, Outer : Integer) return Boolean is
        (Inner = Outer or else (Inner > 0 and then Is_Within (Parents (Inner), Outer)));

      function Children (Number : Integer) return Count_Type is
         Total : Count_Type := 0;
      begin
         for Each of Parents loop
            Total := Total + Boolean'Pos (Each = Number);
         end loop;
         return Total;
      end Children;

      procedure Forget (Number : Positive) is
      begin
         for Each in Parents'Range loop
            if Parents (Each) = Number then
               Forget (Each);
            end if;
         end loop;
         Parents (Number) := Absent;
      end Forget;
   begin
      for Step in 1 .. 500 loop
         Node := Pick (1, Parents'Last);
         loop
            Other := Pick (0, Parents'Last);
            exit when Is_Within (Other, 0);
         end loop;
         Place := At_Node (Node);
         if Parents (Node) = Absent then
            Append_Child (Real, At_Node (Other), Node, 1);
            Parents (Node) := Other;
         elsif Pick (1, 4) = 1 then
            Delete_Subtree (Real, Place);
            Forget (Node);
         elsif not Is_Within (Other, Node) then
            Splice_Subtree (Real, At_Node (Other), No_Element, Place);
            Parents (Node) := Other;
         end if;
         pragma Assert (Node_Count (Real) = 1 + Parents'Length - Children (Absent));
         for Each in Parents'Range loop
            Place := At_Node (Each);
            pragma Assert
              (if Parents (Each) = Absent then Place = No_Element
               else Parent (Place) = At_Node (Parents (Each)) and Child_Count (Place) = Children (Each));
         end loop;
      end loop;
      Ada.Text_IO.Put_Line (Name & " agrees");
   end Exercise;
begin
   declare
      package Form is new Multiway_Trees (Integer);
      use Form;
      Empty : Tree;
      procedure Run is new Exercise (Tree, Cursor, Empty, No_Element);
   begin
      Run ("Multiway_Trees");
   end;

   declare
      package Form is new Indefinite_Multiway_Trees (Integer);
      use Form;
      Empty : Tree;
      procedure Run is new Exercise (Tree, Cursor, Empty, No_Element);
   begin
      Run ("Indefinite_Multiway_Trees");
   end;

   declare
      package Form is new Bounded_Multiway_Trees (Integer);
      use Form;
      Empty : Tree (24);
      procedure Run is new Exercise (Tree, Cursor, Empty, No_Element);
   begin
      Run ("Bounded_Multiway_Trees");
   end;
end Tree_Model;
