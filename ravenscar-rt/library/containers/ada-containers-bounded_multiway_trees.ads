--  RM A.18.25. The declarations are those of Common_Trees.

with Ada.Containers.Common_Trees;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Element_Type is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Bounded_Multiway_Trees is
   pragma Pure;

   package Items is new Slots.Definite (Element_Type);
   package Storage is new Stores.Bounded (Tables.Branching, No_Keys.Keys.Operations, Items.Operations);
   package Form is new Common_Trees (Element_Type, "=", Items.Operations, Storage.Operations);

   pragma Present (Form);
   pragma Choose (Copy, Capacity);

   subtype Blank is Tree (0);
   function Nothing is new Stores.Default (Blank);
   Empty_Tree : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing);
   pragma Conceal (Items, Storage, Form, Capacity, Reserve_Capacity, Length, First, Last, First_Element, Last_Element,
     Next, Previous, Reverse_Iterate);
end Ada.Containers.Bounded_Multiway_Trees;
