--  RM A.18.14. The declarations are those of Common_Maps.

with Ada.Containers.Common_Maps;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Key_Type (<>) is private;
   type Element_Type (<>) is private;
   with function "<" (Left, Right : Key_Type) return Boolean is <>;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Indefinite_Ordered_Maps is
   pragma Preelaborate;

   function No_Hash (Key : Key_Type) return Hash_Type is (0);

   package Keys is new Slots.Indefinite (Key_Type);
   package Items is new Slots.Indefinite (Element_Type);
   package Storage is new Stores.Unbounded (Tables.Ordered, Keys.Operations, Items.Operations);
   package Form is new Common_Maps
     (Key_Type, Element_Type, No_Hash, "<", "=", Keys.Operations, Items.Operations, Storage.Operations);

   pragma Present (Form);
   pragma Choose (Copy, Source);

   subtype Blank is Map;
   function Nothing is new Stores.Default (Blank);
   Empty_Map : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing);
   pragma Conceal (Items, Storage, Form, No_Hash, Keys, Swap, Equivalent_Keys, Default_Modulus, Capacity,
     Reserve_Capacity);

   function Equivalent_Keys (Left, Right : Key_Type) return Boolean is (not (Left < Right or else Right < Left));
end Ada.Containers.Indefinite_Ordered_Maps;
