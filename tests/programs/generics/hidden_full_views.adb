--  What a private type of an instance turns out to be makes no use of its partial view illegal.

with Ada.Finalization;

procedure Hidden_Full_Views is
   generic
      type Element is private;
   package Rows is
      type Row (<>) is private;
      type Index (<>) is private;
      function Filled (Length : Natural; Item : Element) return Row;
      function Last (Item : Row) return Element;
   private
      type Row is array (Positive range <>) of Element;
      type Index is range 1 .. 9;
      function Filled (Length : Natural; Item : Element) return Row is (1 .. Length => Item);
      function Last (Item : Row) return Element is (Item (Item'Last));
   end Rows;

   generic
   package Handles is
      type Handle is private;
      function Opened (Number : Integer) return Handle;
      function Number (Item : Handle) return Integer;
   private
      type Handle is new Ada.Finalization.Controlled with record
         Number : Integer;
      end record;
      function Opened (Number : Integer) return Handle is (Ada.Finalization.Controlled with Number);
      function Number (Item : Handle) return Integer is (Item.Number);
   end Handles;

   package Integer_Rows is new Rows (Integer);
   package Any_Handles is new Handles;

   package Files is
      type File is new Any_Handles.Handle;
   end Files;
   use Files;

   Sevens : constant Integer_Rows.Row := Integer_Rows.Filled (3, 7);
   Input  : File := Opened (4);
begin
   pragma Assert (Integer_Rows.Last (Sevens) = 7);
   pragma Assert (Number (Input) = 4 and Input = Opened (4));
   Input := File (Any_Handles.Opened (5));
   pragma Assert (Any_Handles.Number (Any_Handles.Handle (Input)) = 5 and Input /= Opened (4));
end Hidden_Full_Views;
