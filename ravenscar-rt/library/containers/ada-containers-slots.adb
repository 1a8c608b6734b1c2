with Ada.Unchecked_Conversion;
with Ada.Unchecked_Deallocation;
with System.Storage_Elements; use System.Storage_Elements;

package body Ada.Containers.Slots is

   generic
      type Slot is private;
   package Rows is
      type Slot_Access is not null access all Slot;
      function Slot_At (Row : Address; N : Count_Type) return Slot_Access with Inline;
   end Rows;

   package body Rows is
      pragma Suppress (All_Checks);

      type Slot_Array is array (Count_Type range <>) of aliased Slot;
      function To_Access is new Ada.Unchecked_Conversion (Address, Slot_Access);

      function Slot_At (Row : Address; N : Count_Type) return Slot_Access is
        (To_Access (Row + Storage_Offset (N - 1) * (Slot_Array'Component_Size / Storage_Unit)));
   end Rows;

   package body Definite is
      package Own_Rows is new Rows (Slot);
      use Own_Rows;

      function Get (Row : Address; N : Count_Type) return Element_Access is (Slot_At (Row, N).Item'Unchecked_Access);

      procedure Put (Row : Address; N : Count_Type; Item : Element) is
      begin
         Slot_At (Row, N).Item := Item;
      end Put;

      procedure Update (Row : Address; N : Count_Type; Process : not null access procedure (Item : in out Element)) is
      begin
         Process (Slot_At (Row, N).Item);
      end Update;

      procedure Reset (Row : Address; N : Count_Type) is
         Fresh : Slot;
      begin
         Slot_At (Row, N).all := Fresh;
      end Reset;

      procedure Move (To_Row : Address; To : Count_Type; From_Row : Address; From : Count_Type) is
      begin
         Slot_At (To_Row, To).all := Slot_At (From_Row, From).all;
      end Move;

      procedure Swap (Row : Address; I, J : Count_Type) is
         Saved : constant Slot := Slot_At (Row, I).all;
      begin
         Move (Row, I, Row, J);
         Slot_At (Row, J).all := Saved;
      end Swap;
   end Definite;

   package body Indefinite is
      package Own_Rows is new Rows (Slot);
      use Own_Rows;

      procedure Free is new Ada.Unchecked_Deallocation (Element, Element_Access);

      --  The element may be of a type, or have a discriminant, that is declared deeper than the instance.
      function Copy_Of (Item : Element) return Element_Access is
         pragma Unsuppress (Accessibility_Check);
      begin
         return new Element'(Item);
      end Copy_Of;

      overriding procedure Adjust (Object : in out Slot) is
         Original : constant Element_Access := Object.Item;
      begin
         Object.Item := null;
         if Original /= null then
            Object.Item := Copy_Of (Original.all);
         end if;
      end Adjust;

      overriding procedure Finalize (Object : in out Slot) is
      begin
         Free (Object.Item);
      end Finalize;

      function Get (Row : Address; N : Count_Type) return Element_Access is (Slot_At (Row, N).Item);

      procedure Put (Row : Address; N : Count_Type; Item : Element) is
         Old : Element_Access := Get (Row, N);
      begin
         Slot_At (Row, N).Item := Copy_Of (Item);
         Free (Old);
      end Put;

      procedure Update (Row : Address; N : Count_Type; Process : not null access procedure (Item : in out Element)) is
      begin
         Process (Get (Row, N).all);
      end Update;

      procedure Reset (Row : Address; N : Count_Type) is
      begin
         Free (Slot_At (Row, N).Item);
      end Reset;

      procedure Move (To_Row : Address; To : Count_Type; From_Row : Address; From : Count_Type) is
         Old : constant Element_Access := Get (To_Row, To);
      begin
         Slot_At (To_Row, To).Item := Get (From_Row, From);
         Slot_At (From_Row, From).Item := Old;
      end Move;

      procedure Swap (Row : Address; I, J : Count_Type) is
      begin
         Move (Row, I, Row, J);
      end Swap;
   end Indefinite;
end Ada.Containers.Slots;
