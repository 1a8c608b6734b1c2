--  RM A.18.13. The declarations are those of Common_Maps.

with Ada.Containers.Common_Maps;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Key_Type (<>) is private;
   type Element_Type (<>) is private;
   with function Hash (Key : Key_Type) return Hash_Type;
   with function Equivalent_Keys (Left, Right : Key_Type) return Boolean;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Indefinite_Hashed_Maps is
   pragma Preelaborate;

   package Keys is new Slots.Indefinite (Key_Type);
   package Items is new Slots.Indefinite (Element_Type);
   package Storage is new Stores.Unbounded (Tables.Hashed, Keys.Operations, Items.Operations);
   package Form is new Common_Maps
     (Key_Type, Element_Type, Hash, Equivalent_Keys, "=", Keys.Operations, Items.Operations, Storage.Operations);

   pragma Present (Form);
   pragma Choose (Copy, Capacity);
   pragma Choose (Iterate, Container, Process);
   pragma Widen (Iterate, Map_Iterator_Interfaces.Forward_Iterator'Class);

   subtype Blank is Map;
   function Nothing is new Stores.Default (Blank);
   Empty_Map : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing);
   pragma Conceal (Items, Storage, Form, Keys, Swap, Floor, Ceiling, Last, Previous, Reverse_Iterate, First_Element,
     Last_Element, Delete_First, Delete_Last, "<", ">", First_Key, Last_Key, Default_Modulus);
end Ada.Containers.Indefinite_Hashed_Maps;
