--  RM A.18.18. A holder is a table of at most one node.

private with Ada.Containers.Cursors;
private with Ada.Containers.No_Keys;
private with Ada.Containers.Slots;
private with Ada.Containers.Stores;
private with Ada.Containers.Tables;
private with Ada.Containers.Tampering;

generic
   type Element_Type (<>) is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Indefinite_Holders is
   pragma Preelaborate;

   type Holder is tagged private;
   pragma Preelaborable_Initialization (Holder);

   Empty_Holder : constant Holder;

   type Constant_Reference_Type (Element : not null access constant Element_Type) is private
     with Implicit_Dereference => Element;

   type Reference_Type (Element : not null access Element_Type) is private
     with Implicit_Dereference => Element;

   function "=" (Left, Right : Holder) return Boolean;
   function To_Holder (New_Item : Element_Type) return Holder;
   function Is_Empty (Container : Holder) return Boolean;
   procedure Clear (Container : in out Holder);
   function Element (Container : Holder) return Element_Type;
   procedure Replace_Element (Container : in out Holder; New_Item : Element_Type);
   procedure Query_Element (Container : Holder; Process : not null access procedure (Element : Element_Type));

   procedure Update_Element
     (Container : in out Holder; Process : not null access procedure (Element : in out Element_Type));

   function Constant_Reference (Container : aliased Holder) return Constant_Reference_Type;
   function Reference (Container : aliased in out Holder) return Reference_Type;
   procedure Assign (Target : in out Holder; Source : Holder);
   function Copy (Source : Holder) return Holder;
   procedure Move (Target : in out Holder; Source : in out Holder);

private
   package Items is new Slots.Indefinite (Element_Type);
   package Storage is new Stores.Unbounded (Tables.Sequence, No_Keys.Keys.Operations, Items.Operations);
   package Base is new Cursors (Element_Type, No_Keys.Keys.Operations, Items.Operations, Storage.Operations);

   type Holder is tagged record
      Part : Base.Common;
   end record;

   type Constant_Reference_Type (Element : not null access constant Element_Type) is record
      Lock : Tampering.Guard := raise Program_Error with "a reference must be initialized";
   end record;

   type Reference_Type (Element : not null access Element_Type) is record
      Lock : Tampering.Guard := raise Program_Error with "a reference must be initialized";
   end record;

   Empty_Holder : constant Holder := (Part => <>);
end Ada.Containers.Indefinite_Holders;
