--  Random operations on each form of set, held against a word that has a bit for every element.

with Ada.Containers;
use Ada.Containers;
with Ada.Containers.Bounded_Hashed_Sets;
with Ada.Containers.Bounded_Ordered_Sets;
with Ada.Containers.Hashed_Sets;
with Ada.Containers.Ordered_Sets;
with Ada.Containers.Indefinite_Hashed_Sets;
with Ada.Containers.Indefinite_Ordered_Sets;
with Ada.Text_IO;
with Interfaces;
use Interfaces;

procedure Set_Model is
   Seed : Unsigned_32 := 1;

   function Pick (First, Last : Integer) return Integer is
   begin
      Seed := Seed * 1_664_525 + 1_013_904_223;
      return First + Integer (Seed / 256) mod (Last - First + 1);
   end Pick;

   subtype Key_Type is Integer range 0 .. 63;

   --  Poor, so that keys collide.
   function Hash (Key : Key_Type) return Hash_Type is (Hash_Type (Key mod 11));

   generic
      type Set (<>) is private;
      Initial : Set;
      with function Length (Container : Set) return Count_Type is <>;
      with function Contains (Container : Set; Item : Key_Type) return Boolean is <>;
      with function Overlap (Left, Right : Set) return Boolean is <>;
      with function Is_Subset (Subset, Of_Set : Set) return Boolean is <>;
      with procedure Include (Container : in out Set; New_Item : Key_Type) is <>;
      with procedure Union (Target : in out Set; Source : Set) is <>;
      with procedure Intersection (Target : in out Set; Source : Set) is <>;
      with procedure Difference (Target : in out Set; Source : Set) is <>;
      with procedure Symmetric_Difference (Target : in out Set; Source : Set) is <>;
   procedure Exercise_Set (Name : String);

   procedure Exercise_Set (Name : String) is
      Model, Mask   : Unsigned_64 := 0;
      Real, Operand : Set := Initial;
      Chosen        : Key_Type;
      Seen          : Count_Type;
   begin
      for Step in 1 .. 200 loop
         Operand := Initial;
         Mask := 0;
         for Count in 1 .. Pick (0, 60) loop
            Chosen := Pick (0, 63);
            Include (Operand, Chosen);
            Mask := Mask or 2**Chosen;
         end loop;
         pragma Assert (Overlap (Real, Operand) = ((Model and Mask) /= 0));
         pragma Assert (Is_Subset (Real, Operand) = ((Model and not Mask) = 0));
         case Pick (1, 4) is
            when 1 =>
               Union (Real, Operand);
               Model := Model or Mask;
            when 2 =>
               Intersection (Real, Operand);
               Model := Model and Mask;
            when 3 =>
               Difference (Real, Operand);
               Model := Model and not Mask;
            when others =>
               Symmetric_Difference (Real, Operand);
               Model := Model xor Mask;
         end case;
         Seen := 0;
         for Each in Key_Type loop
            pragma Assert (Contains (Real, Each) = ((Model and 2**Each) /= 0));
            Seen := Seen + Boolean'Pos (Contains (Real, Each));
         end loop;
         pragma Assert (Seen = Length (Real));
      end loop;
      Ada.Text_IO.Put_Line (Name & " agrees");
   end Exercise_Set;
begin
   declare
      package Form is new Hashed_Sets (Key_Type, Hash, "=");
      use Form;
      Empty : Set;
      procedure Run is new Exercise_Set (Set, Empty);
   begin
      Run ("Hashed_Sets");
   end;

   declare
      package Form is new Indefinite_Hashed_Sets (Key_Type, Hash, "=");
      use Form;
      Empty : Set;
      procedure Run is new Exercise_Set (Set, Empty);
   begin
      Run ("Indefinite_Hashed_Sets");
   end;

   declare
      package Form is new Bounded_Hashed_Sets (Key_Type, Hash, "=");
      use Form;
      Empty : Set (64, 13);
      procedure Run is new Exercise_Set (Set, Empty);
   begin
      Run ("Bounded_Hashed_Sets");
   end;

   declare
      package Form is new Ordered_Sets (Key_Type);
      use Form;
      Empty : Set;
      procedure Run is new Exercise_Set (Set, Empty);
   begin
      Run ("Ordered_Sets");
   end;

   declare
      package Form is new Indefinite_Ordered_Sets (Key_Type);
      use Form;
      Empty : Set;
      procedure Run is new Exercise_Set (Set, Empty);
   begin
      Run ("Indefinite_Ordered_Sets");
   end;

   declare
      package Form is new Bounded_Ordered_Sets (Key_Type);
      use Form;
      Empty : Set (64);
      procedure Run is new Exercise_Set (Set, Empty);
   begin
      Run ("Bounded_Ordered_Sets");
   end;
end Set_Model;
