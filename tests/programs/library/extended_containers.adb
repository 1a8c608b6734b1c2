--  An extension of a container overrides Copy with the profile that the RM gives for that form.

with Ada.Containers; use Ada.Containers;
with Ada.Containers.Bounded_Hashed_Maps;
with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Hashed_Maps;
with Ada.Containers.Ordered_Maps;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Extended_Containers is
   function Hash (Key : Integer) return Hash_Type is (Hash_Type'Mod (Key));

   package Lists is new Doubly_Linked_Lists (Integer);
   package Ordered is new Ordered_Maps (Integer, Integer);
   package Hashed is new Hashed_Maps (Integer, Integer, Hash, "=");
   package Bounded is new Bounded_Hashed_Maps (Integer, Integer, Hash, "=");

   package Counted is
      type List is new Lists.List with record
         Copies : Natural := 0;
      end record;
      overriding function Copy (Source : List) return List is (Lists.List (Source).Copy with Source.Copies + 1);

      type Tree is new Ordered.Map with record
         Copies : Natural := 0;
      end record;
      overriding function Copy (Source : Tree) return Tree is (Ordered.Map (Source).Copy with Source.Copies + 1);

      type Table is new Hashed.Map with record
         Copies : Natural := 0;
      end record;
      overriding function Copy (Source : Table; Capacity : Count_Type := 0) return Table is
        (Hashed.Map (Source).Copy (Capacity) with Source.Copies + 1);
   end Counted;

   function Copy_Of (Any : Hashed.Map'Class) return Hashed.Map'Class is (Any.Copy);

   List  : Counted.List;
   Tree  : Counted.Tree;
   Table : Counted.Table;
   Fixed : Bounded.Map (2, 3);
begin
   List.Append (1);
   Tree.Insert (1, 2);
   Table.Insert (1, 3);
   Put_Line (List.Copy.Copy.Copies'Img & Integer'Image (Tree.Copy.Element (1)) & Table.Copy (8).Length'Img);
   Put_Line (Counted.Table (Copy_Of (Table)).Copies'Img);
   Put_Line (Fixed.Copy (Capacity => 5, Modulus => 7).Modulus'Img);
end Extended_Containers;
