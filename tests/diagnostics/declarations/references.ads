package References is
   type Reference (Element : access Integer) is tagged null record with Implicit_Dereference => Element;
   type Confirmed (Item : access Integer) is new Reference (Item) with null record with Implicit_Dereference => Item;
   type Shown (Item : access Integer) is tagged private with Implicit_Dereference => Item;
   type Hidden (Item : access Integer) is tagged private;

   type Device is tagged null record;
   function Default return not null access Device;
   procedure Reset (Target : access Device := Default);

   Unset : constant access Integer;

   generic
      type Level is (<>);
   package Limits is
      Lowest : constant Level := Level'First;
   end Limits;
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   package Even_Limits is new Limits (Even);  --  ERROR: E03310
private
   type Shown (Item : access Integer) is new Reference (Item) with null record;
   type Hidden (Item : access Integer) is new Reference (Item) with null record;  --  ERROR: E07704

   Unset : constant not null access Integer := new Integer;  --  ERROR: E07705
end References;
