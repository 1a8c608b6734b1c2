--  Random operations on each form of vector and list, held against an array.

with Ada.Containers;
use Ada.Containers;
with Ada.Containers.Bounded_Doubly_Linked_Lists;
with Ada.Containers.Bounded_Vectors;
with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Vectors;
with Ada.Containers.Indefinite_Doubly_Linked_Lists;
with Ada.Containers.Indefinite_Vectors;
with Ada.Text_IO;
with Interfaces;
use Interfaces;

procedure Sequence_Model is
   Seed : Unsigned_32 := 1;

   function Pick (First, Last : Integer) return Integer is
   begin
      Seed := Seed * 1_664_525 + 1_013_904_223;
      return First + Integer (Seed / 256) mod (Last - First + 1);
   end Pick;

   generic
      type Sequence (<>) is private;
      type Cursor is private;
      Initial : Sequence;
      with function Length (Container : Sequence) return Count_Type is <>;
      with function First (Container : Sequence) return Cursor is <>;
      with function Last (Container : Sequence) return Cursor is <>;
      with function Next (Position : Cursor) return Cursor is <>;
      with function Previous (Position : Cursor) return Cursor is <>;
      with function Has_Element (Position : Cursor) return Boolean is <>;
      with function Element (Position : Cursor) return Integer is <>;
      with function Contains (Container : Sequence; Item : Integer) return Boolean is <>;
      with procedure Insert (Container : in out Sequence; Before : Cursor; New_Item : Integer; Count : Count_Type)
        is <>;
      with procedure Delete (Container : in out Sequence; Position : in out Cursor; Count : Count_Type) is <>;
      with procedure Replace_Element (Container : in out Sequence; Position : Cursor; New_Item : Integer) is <>;
      with procedure Reverse_Elements (Container : in out Sequence) is <>;
      with procedure Move (Target, Source : in out Sequence) is <>;
      with procedure Sort (Container : in out Sequence);
   procedure Exercise (Name : String);

   procedure Exercise (Name : String) is
      type Values is array (Positive range <>) of Integer;

      Model               : Values (1 .. 40);
      Size                : Natural := 0;
      Real, Other         : Sequence := Initial;
      Place               : Cursor;
      Index, Count, Value : Natural;

      procedure Swap (I, J : Positive) is
         Saved : constant Integer := Model (I);
      begin
         Model (I) := Model (J);
         Model (J) := Saved;
      end Swap;

      procedure Compare is
         Forward  : Cursor := First (Real);
         Backward : Cursor := Last (Real);
      begin
         pragma Assert (Length (Real) = Count_Type (Size));
         for I in 1 .. Size loop
            pragma Assert (Element (Forward) = Model (I) and Element (Backward) = Model (Size + 1 - I));
            Forward := Next (Forward);
            Backward := Previous (Backward);
         end loop;
         pragma Assert (not Has_Element (Forward) and not Has_Element (Backward));
         pragma Assert (Contains (Real, Value) = (for some Each of Model (1 .. Size) => Each = Value));
      end Compare;
   begin
      for Step in 1 .. 1_000 loop
         Index := Pick (1, Size + 1);
         Count := Pick (0, 3);
         Value := Pick (0, 30);
         Place := First (Real);
         for I in 2 .. Index loop
            Place := Next (Place);
         end loop;
         case Pick (1, 10) is
            when 1 .. 4 =>
               Count := Natural'Min (Count, Model'Last - Size);
               Insert (Real, Place, Value, Count_Type (Count));
               Model (Index + Count .. Size + Count) := Model (Index .. Size);
               Model (Index .. Index + Count - 1) := (others => Value);
               Size := Size + Count;
            when 5 | 6 =>
               if Index <= Size then
                  Delete (Real, Place, Count_Type (2 * Count));
                  Count := Natural'Min (2 * Count, Size + 1 - Index);
                  Model (Index .. Size - Count) := Model (Index + Count .. Size);
                  Size := Size - Count;
               end if;
            when 7 =>
               if Index <= Size then
                  Replace_Element (Real, Place, Value);
                  Model (Index) := Value;
               end if;
            when 8 =>
               Reverse_Elements (Real);
               for I in 1 .. Size / 2 loop
                  Swap (I, Size + 1 - I);
               end loop;
            when 9 =>
               Sort (Real);
               for I in 1 .. Size loop
                  for J in I + 1 .. Size loop
                     if Model (J) < Model (I) then
                        Swap (I, J);
                     end if;
                  end loop;
               end loop;
            when others =>
               Move (Other, Real);
               pragma Assert (Length (Real) = 0);
               Real := Other;
               pragma Assert (Real = Other);
         end case;
         Compare;
      end loop;
      Ada.Text_IO.Put_Line (Name & " agrees");
   end Exercise;
begin
   declare
      package Form is new Vectors (Positive, Integer);
      package Sorting is new Form.Generic_Sorting;
      use Form;
      Empty : Vector;
      procedure Run is new Exercise (Vector, Cursor, Empty, Sort => Sorting.Sort);
   begin
      Run ("Vectors");
   end;

   declare
      package Form is new Indefinite_Vectors (Positive, Integer);
      package Sorting is new Form.Generic_Sorting;
      use Form;
      Empty : Vector;
      procedure Run is new Exercise (Vector, Cursor, Empty, Sort => Sorting.Sort);
   begin
      Run ("Indefinite_Vectors");
   end;

   declare
      package Form is new Bounded_Vectors (Positive, Integer);
      package Sorting is new Form.Generic_Sorting;
      use Form;
      Empty : Vector (40);
      procedure Run is new Exercise (Vector, Cursor, Empty, Sort => Sorting.Sort);
   begin
      Run ("Bounded_Vectors");
   end;

   declare
      package Form is new Doubly_Linked_Lists (Integer);
      package Sorting is new Form.Generic_Sorting;
      use Form;
      Empty : List;
      procedure Run is new Exercise (List, Cursor, Empty, Sort => Sorting.Sort);
   begin
      Run ("Doubly_Linked_Lists");
   end;

   declare
      package Form is new Indefinite_Doubly_Linked_Lists (Integer);
      package Sorting is new Form.Generic_Sorting;
      use Form;
      Empty : List;
      procedure Run is new Exercise (List, Cursor, Empty, Sort => Sorting.Sort);
   begin
      Run ("Indefinite_Doubly_Linked_Lists");
   end;

   declare
      package Form is new Bounded_Doubly_Linked_Lists (Integer);
      package Sorting is new Form.Generic_Sorting;
      use Form;
      Empty : List (40);
      procedure Run is new Exercise (List, Cursor, Empty, Sort => Sorting.Sort);
   begin
      Run ("Bounded_Doubly_Linked_Lists");
   end;
end Sequence_Model;
