--  RM A.18.12. The declarations are those of Common_Lists.

with Ada.Containers.Common_Lists;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Element_Type (<>) is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Indefinite_Doubly_Linked_Lists is
   pragma Preelaborate;

   package Items is new Slots.Indefinite (Element_Type);
   package Storage is new Stores.Unbounded (Tables.Chain, No_Keys.Keys.Operations, Items.Operations);
   package Form is new Common_Lists (Element_Type, "=", Items.Operations, Storage.Operations);

   pragma Present (Form);
   pragma Choose (Copy, Source);

   subtype Blank is List;
   function Nothing is new Stores.Default (Blank);
   Empty_List : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing);
   pragma Conceal (Items, Storage, Form, Capacity, Reserve_Capacity);
end Ada.Containers.Indefinite_Doubly_Linked_Lists;
