--  Random operations on each form of map, held against an array that has a place for every key.

with Ada.Containers;
use Ada.Containers;
with Ada.Containers.Bounded_Hashed_Maps;
with Ada.Containers.Bounded_Ordered_Maps;
with Ada.Containers.Hashed_Maps;
with Ada.Containers.Ordered_Maps;
with Ada.Containers.Indefinite_Hashed_Maps;
with Ada.Containers.Indefinite_Ordered_Maps;
with Ada.Text_IO;
with Interfaces;
use Interfaces;

procedure Map_Model is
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
      type Map (<>) is private;
      type Cursor is private;
      Initial    : Map;
      Is_Ordered : Boolean;
      with function Length (Container : Map) return Count_Type is <>;
      with function First (Container : Map) return Cursor is <>;
      with function Next (Position : Cursor) return Cursor is <>;
      with function Has_Element (Position : Cursor) return Boolean is <>;
      with function Key (Position : Cursor) return Key_Type is <>;
      with function Element (Position : Cursor) return Integer is <>;
      with function Find (Container : Map; Key : Key_Type) return Cursor is <>;
      with procedure Include (Container : in out Map; Key : Key_Type; New_Item : Integer) is <>;
      with procedure Exclude (Container : in out Map; Key : Key_Type) is <>;
      with procedure Move (Target, Source : in out Map) is <>;
   procedure Exercise_Map (Name : String);

   procedure Exercise_Map (Name : String) is
      Model       : array (Key_Type) of Natural := (others => 0);
      Real, Other : Map := Initial;
      Place       : Cursor;
      Chosen      : Key_Type;
      Seen        : Count_Type;
      Before      : Integer;
   begin
      for Step in 1 .. 1_000 loop
         Chosen := Pick (0, 63);
         if Step mod 97 = 0 then
            Move (Other, Real);
            Real := Other;
            pragma Assert (Real = Other);
         elsif Pick (0, 199) > Step mod 200 then
            Include (Real, Chosen, Step);
            Model (Chosen) := Step;
         else
            Exclude (Real, Chosen);
            Model (Chosen) := 0;
         end if;
         Place := First (Real);
         Seen := 0;
         Before := -1;
         for Each in Key_Type loop
            pragma Assert (Has_Element (Find (Real, Each)) = (Model (Each) /= 0));
            if Model (Each) /= 0 then
               pragma Assert (Element (Find (Real, Each)) = Model (Each) and Element (Place) = Model (Key (Place)));
               pragma Assert (Key (Place) > Before or not Is_Ordered);
               Before := Key (Place);
               Place := Next (Place);
               Seen := Seen + 1;
            end if;
         end loop;
         pragma Assert (Seen = Length (Real) and not Has_Element (Place));
      end loop;
      Ada.Text_IO.Put_Line (Name & " agrees");
   end Exercise_Map;
begin
   declare
      package Form is new Hashed_Maps (Key_Type, Integer, Hash, "=");
      use Form;
      Empty : Map;
      procedure Run is new Exercise_Map (Map, Cursor, Empty, Is_Ordered => False);
   begin
      Run ("Hashed_Maps");
   end;

   declare
      package Form is new Indefinite_Hashed_Maps (Key_Type, Integer, Hash, "=");
      use Form;
      Empty : Map;
      procedure Run is new Exercise_Map (Map, Cursor, Empty, Is_Ordered => False);
   begin
      Run ("Indefinite_Hashed_Maps");
   end;

   declare
      package Form is new Bounded_Hashed_Maps (Key_Type, Integer, Hash, "=");
      use Form;
      Empty : Map (64, 13);
      procedure Run is new Exercise_Map (Map, Cursor, Empty, Is_Ordered => False);
   begin
      Run ("Bounded_Hashed_Maps");
   end;

   declare
      package Form is new Ordered_Maps (Key_Type, Integer);
      use Form;
      Empty : Map;
      procedure Run is new Exercise_Map (Map, Cursor, Empty, Is_Ordered => True);
   begin
      Run ("Ordered_Maps");
   end;

   declare
      package Form is new Indefinite_Ordered_Maps (Key_Type, Integer);
      use Form;
      Empty : Map;
      procedure Run is new Exercise_Map (Map, Cursor, Empty, Is_Ordered => True);
   begin
      Run ("Indefinite_Ordered_Maps");
   end;

   declare
      package Form is new Bounded_Ordered_Maps (Key_Type, Integer);
      use Form;
      Empty : Map (64);
      procedure Run is new Exercise_Map (Map, Cursor, Empty, Is_Ordered => True);
   begin
      Run ("Bounded_Ordered_Maps");
   end;
end Map_Model;
