--  RM A.18.19. The declarations are those of Common_Vectors.

with Ada.Containers.Common_Vectors;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Index_Type is range <>;
   type Element_Type is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Bounded_Vectors is
   pragma Pure;

   package Items is new Slots.Definite (Element_Type);
   package Storage is new Stores.Bounded (Tables.Sequence, No_Keys.Keys.Operations, Items.Operations);
   package Form is new Common_Vectors (Index_Type, Element_Type, "=", Items.Operations, Storage.Operations);

   pragma Present (Form);

   subtype Blank is Vector (0);
   function Nothing is new Stores.Default (Blank);
   Empty_Vector : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing);
   pragma Conceal (Items, Storage, Form);
end Ada.Containers.Bounded_Vectors;
