pragma Restrictions (No_Nested_Finalization, No_Protected_Type_Allocators);

generic
   type Item is limited private;
procedure Hold;

procedure Hold is
   Local : Item;
begin
   null;
end Hold;

generic
   type Item is limited private;
package Stores is
   procedure Fill;
end Stores;

package body Stores is
   type Link is access Item;
   Kept : Link;

   procedure Fill is
   begin
      Kept := new Item;
   end Fill;
end Stores;

with Ada.Finalization;
with Hold;
with Stores;
package Instances is
   type Guard is new Ada.Finalization.Limited_Controlled with null record;
   protected type Lock is
   end Lock;

   procedure Hold_Number is new Hold (Integer);
   procedure Hold_Guard is new Hold (Guard);  --  ERROR: E13901
   package Numbers is new Stores (Integer);
   package Locks is new Stores (Lock);  --  ERROR: E13901
end Instances;
