--  RM A.18.23. The declarations are those of Common_Sets.

with Ada.Containers.Common_Sets;
with Ada.Containers.No_Keys;
with Ada.Containers.Slots;
with Ada.Containers.Stores;
with Ada.Containers.Tables;

generic
   type Element_Type is private;
   with function Hash (Element : Element_Type) return Hash_Type;
   with function Equivalent_Elements (Left, Right : Element_Type) return Boolean;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Bounded_Hashed_Sets is
   pragma Pure;

   package Items is new Slots.Definite (Element_Type);
   package Storage is new Stores.Bounded (Tables.Hashed, No_Keys.Keys.Operations, Items.Operations);
   package Form is new Common_Sets
     (Element_Type, Hash, Equivalent_Elements, "=", Items.Operations, Storage.Hashed_Operations);
   generic package Generic_Keys renames Form.Hashed_Keys;

   pragma Present (Form);
   pragma Choose (Copy, Modulus);
   pragma Choose (Iterate, Container, Process);
   pragma Widen (Iterate, Set_Iterator_Interfaces.Forward_Iterator'Class);

   subtype Blank is Set (0, 0);
   function Nothing is new Stores.Default (Blank);
   Empty_Set : constant Blank := Nothing;

   pragma Conceal (Blank, Nothing, Reference, Update_Element, Swap);
   pragma Conceal (Items, Storage, Form, Hashed_Keys, Ordered_Keys, Floor, Ceiling, Last, Previous, Reverse_Iterate,
     First_Element, Last_Element, Delete_First, Delete_Last, "<", ">");
end Ada.Containers.Bounded_Hashed_Sets;
