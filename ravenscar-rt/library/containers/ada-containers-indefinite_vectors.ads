--  RM A.18.11. The declarations are those of Common_Vectors.

with Ada.Containers.Common_Vectors;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Index_Type is range <>;
   type Element_Type (<>) is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Indefinite_Vectors is
   pragma Preelaborate;

   package Items is new Slots.Indefinite (Element_Type);
   package Storage is new Stores.Unbounded (Tables.Sequence, No_Keys.Keys.Operations, Items.Operations);
   package Form is new Common_Vectors (Index_Type, Element_Type, "=", Items.Operations, Storage.Operations);

   pragma Present (Form);

   subtype Blank is Vector;
   function Nothing is new Stores.Default (Blank);
   Empty_Vector : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing);
   pragma Conceal (Items, Storage, Form);
end Ada.Containers.Indefinite_Vectors;
