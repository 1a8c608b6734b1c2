--  Instances within generic units, generic units within instances, and formal packages.

with Ada.Text_IO; use Ada.Text_IO;

procedure Nested_Instances is
   generic
      type Item is private;
      Size : Positive;
   package Stacks is
      Overflow : exception;
      procedure Push (X : Item);
      function Depth return Natural;
      generic
         with procedure Visit (X : Item);
      procedure For_Each;
   end Stacks;

   package body Stacks is
      Items : array (1 .. Size) of Item;
      Top   : Natural := 0;

      procedure Push (X : Item) is
      begin
         if Top = Size then
            raise Overflow;
         end if;
         Top := Top + 1;
         Items (Top) := X;
      end Push;

      function Depth return Natural is (Top);

      procedure For_Each is
      begin
         for X of Items (1 .. Top) loop
            Visit (X);
         end loop;
      end For_Each;
   end Stacks;

   generic
      type Item is (<>);
   package Logs is
      package Store is new Stacks (Item, 2);
      procedure Dump;
   end Logs;

   package body Logs is
      procedure Show (X : Item) is
      begin
         Put (Item'Image (X) & ";");
      end Show;
      procedure Show_All is new Store.For_Each (Show);

      procedure Dump is
      begin
         Show_All;
         New_Line;
      end Dump;
   end Logs;

   generic
      with package S is new Stacks (<>);
      Filler : S.Item;
   procedure Fill;

   procedure Fill is
   begin
      loop
         S.Push (Filler);
      end loop;
   exception
      when others =>
         Put_Line ("full at" & Integer'Image (S.Depth) & " of" & Integer'Image (S.Size));
   end Fill;

   package Truths is new Logs (Boolean);
   package Letters is new Logs (Character);
   procedure Fill_Letters is new Fill (Letters.Store, 'z');
begin
   Truths.Store.Push (True);
   Letters.Store.Push ('a');
   Fill_Letters;
   Truths.Dump;
   Letters.Dump;
   Letters.Store.Push ('b');
exception
   when Truths.Store.Overflow =>
      Put_Line ("the wrong instance's exception");
   when Letters.Store.Overflow =>
      Put_Line ("each instance has its own exception");
end Nested_Instances;
