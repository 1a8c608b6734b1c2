--  How a container holds a key or an element: in the slot itself, or on the heap. A row is an array of slots.

with Ada.Finalization;
with System; use System;

package Ada.Containers.Slots is
   pragma Pure;

   generic
      type Element (<>) is private;
      type Element_Access is access all Element;
      type Slot is private;
      with function Get (Row : Address; N : Count_Type) return Element_Access is <>;
      with procedure Put (Row : Address; N : Count_Type; Item : Element) is <>;
      with procedure Update
        (Row : Address; N : Count_Type; Process : not null access procedure (Item : in out Element)) is <>;
      with procedure Reset (Row : Address; N : Count_Type) is <>;
      --  Leaves any value in the source.
      with procedure Move (To_Row : Address; To : Count_Type; From_Row : Address; From : Count_Type) is <>;
      with procedure Swap (Row : Address; I, J : Count_Type) is <>;
   package Signature is
   end Signature;

   generic
      type Element is private;
   package Definite is
      type Element_Access is access all Element;

      type Slot is record
         Item : aliased Element;
      end record;

      function Get (Row : Address; N : Count_Type) return Element_Access with Inline;
      procedure Put (Row : Address; N : Count_Type; Item : Element) with Inline;
      procedure Update (Row : Address; N : Count_Type; Process : not null access procedure (Item : in out Element));
      procedure Reset (Row : Address; N : Count_Type);
      procedure Move (To_Row : Address; To : Count_Type; From_Row : Address; From : Count_Type) with Inline;
      procedure Swap (Row : Address; I, J : Count_Type);

      package Operations is new Signature (Element, Element_Access, Slot);
   end Definite;

   generic
      type Element (<>) is private;
   package Indefinite is
      type Element_Access is access all Element;

      type Slot is new Ada.Finalization.Controlled with record
         Item : Element_Access;
      end record;

      overriding procedure Adjust (Object : in out Slot);
      overriding procedure Finalize (Object : in out Slot);

      function Get (Row : Address; N : Count_Type) return Element_Access with Inline;
      procedure Put (Row : Address; N : Count_Type; Item : Element);
      procedure Update (Row : Address; N : Count_Type; Process : not null access procedure (Item : in out Element));
      procedure Reset (Row : Address; N : Count_Type);
      procedure Move (To_Row : Address; To : Count_Type; From_Row : Address; From : Count_Type);
      procedure Swap (Row : Address; I, J : Count_Type);

      package Operations is new Signature (Element, Element_Access, Slot);
   end Indefinite;
end Ada.Containers.Slots;
