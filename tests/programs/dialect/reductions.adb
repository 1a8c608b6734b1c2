--  Ada 2022's reduction expressions and container aggregates.
with Ada.Containers.Bounded_Hashed_Sets;
with Ada.Containers.Bounded_Vectors;
with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Indefinite_Ordered_Maps;
with Ada.Containers.Ordered_Maps;
with Ada.Containers.Vectors;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;

procedure Reductions is
   function Hash (Item : Integer) return Ada.Containers.Hash_Type is (Ada.Containers.Hash_Type'Mod (Item));

   package Vectors is new Ada.Containers.Vectors (Positive, Integer);
   package Short_Vectors is new Ada.Containers.Bounded_Vectors (Positive, Integer);
   package Lists is new Ada.Containers.Doubly_Linked_Lists (Vectors.Vector, Vectors."=");
   package Ages is new Ada.Containers.Indefinite_Ordered_Maps (String, Natural);
   package Codes is new Ada.Containers.Ordered_Maps (Character, Integer);
   package Sets is new Ada.Containers.Bounded_Hashed_Sets (Integer, Hash, "=");

   package Masks is
      type Mask is private with Aggregate => (Empty => None, Add_Unnamed => Include);
      None : constant Mask;
      procedure Include (Target : in out Mask; Bit : Natural);
      function Value (Source : Mask) return Natural;
   private
      type Mask is record
         Bits : Natural;
      end record;
      None : constant Mask := (Bits => 0);
   end Masks;

   package body Masks is
      procedure Include (Target : in out Mask; Bit : Natural) is
      begin
         Target.Bits := Target.Bits + 2**Bit;
      end Include;

      function Value (Source : Mask) return Natural is (Source.Bits);
   end Masks;

   type Row is array (Positive range <>) of Integer;
   type Extent is record
      Low, High : Integer;
   end record;

   procedure Widen (Found : in out Extent; Item : Integer) is
   begin
      Found := (Integer'Min (Found.Low, Item), Integer'Max (Found.High, Item));
   end Widen;

   function Joined (Text : Unbounded_String; Item : Integer) return Unbounded_String is (Text & Integer'Image (Item));

   procedure Show (Items : Vectors.Vector) is
   begin
      Put_Line ("[" & To_String (Items'Reduce (Joined, Null_Unbounded_String)) & " ]");
   end Show;

   Samples : constant Row := [3, -1, 4, 1, 5];
   Found   : constant Extent := Samples'Reduce (Widen, (0, 0));
   Numbers : Vectors.Vector := [1, 2, 3];
   Short   : constant Short_Vectors.Vector := [for Step in 1 .. 4 => Step * Step];
   Nested  : constant Lists.List := [[1], [], Numbers];
   People  : constant Ages.Map := ["Ada" => 36, "Charles" | "Mary" => 79];
   Letters : constant Codes.Map := ['a' .. 'c' => 1, 'x' => 2];
   Places  : constant Codes.Map := [for Letter in 'a' .. 'b' => Character'Pos (Letter)];
   Primes  : constant Sets.Set := [2, 3, 5, 3];
begin
   Put_Line (Samples'Reduce ("+", 0)'Image & Integer'Image (Samples'Reduce (Integer'Max, Integer'First)));
   Put_Line (Found.Low'Image & Found.High'Image & Boolean'Image (Samples (1 .. 0)'Reduce ("*", 1) = 1));
   Put_Line (Integer'Image ([for Factor in 1 .. 5 => Factor]'Reduce ("*", 1)));
   Put_Line (Float'Image ([for Item of Samples => Float (Item)]'Reduce ("+", 0.0) / 4.0));
   Show (Numbers);
   Numbers := [for Item of Numbers => 2 * Item];
   Show (Numbers);
   for Items of Nested loop
      Show (Items);
   end loop;
   Put_Line (Short.Capacity'Image & Short'Reduce ("+", 0)'Image & People.Element ("Mary")'Image);
   Put_Line (Letters'Reduce ("+", 0)'Image & Places.Element ('b')'Image & Primes.Length'Image);
   Put_Line (Masks.Value ([0, 3])'Image);
   Put_Line (Row'(Integer'Last, Found.High)'Reduce ("+", 0)'Image);
exception
   when Constraint_Error =>
      Put_Line ("overflow");
end Reductions;
