--  RM A.18.9. The declarations are those of Common_Sets.

with Ada.Containers.Common_Sets;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Element_Type is private;
   with function "<" (Left, Right : Element_Type) return Boolean is <>;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Ordered_Sets is
   pragma Preelaborate;

   function No_Hash (Element : Element_Type) return Hash_Type is (0);

   package Items is new Slots.Definite (Element_Type);
   package Storage is new Stores.Unbounded (Tables.Ordered, No_Keys.Keys.Operations, Items.Operations);
   package Form is new Common_Sets (Element_Type, No_Hash, "<", "=", Items.Operations, Storage.Operations);
   generic package Generic_Keys renames Form.Ordered_Keys;

   pragma Present (Form);
   pragma Choose (Copy, Source);

   subtype Blank is Set;
   function Nothing is new Stores.Default (Blank);
   Empty_Set : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing, Reference, Update_Element, Swap);
   pragma Conceal (Items, Storage, Form, No_Hash, Hashed_Keys, Ordered_Keys, Equivalent_Elements, Default_Modulus,
     Capacity, Reserve_Capacity);

   function Equivalent_Elements (Left, Right : Element_Type) return Boolean is
     (not (Left < Right or else Right < Left));
end Ada.Containers.Ordered_Sets;
