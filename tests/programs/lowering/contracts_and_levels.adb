--  Contracts, and the checks that raise Program_Error: accessibility and elaboration.
pragma Assertion_Policy (Check);

with Ada.Assertions; use Ada.Assertions;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Contracts_And_Levels is
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   type Day is (Mon, Tue, Wed, Thu, Fri);
   subtype Meeting is Day with Static_Predicate => Meeting in Mon | Thu .. Fri;

   package Counters is
      type Counter is private with Type_Invariant => Value (Counter) < 3;
      function Value (Item : Counter) return Natural;
      procedure Add (Item : in out Counter; Amount : Integer)
        with Pre => Amount > 0, Post => Value (Item) = Value (Item'Old) + Amount;
   private
      type Counter is record
         Count : Natural := 0;
      end record;
      function Value (Item : Counter) return Natural is (Item.Count);
   end Counters;

   package body Counters is
      procedure Add (Item : in out Counter; Amount : Integer) is
      begin
         Item.Count := Item.Count + (if Amount = 7 then 0 else Amount);
      end Add;
   end Counters;

   type Pointer is access all Integer;
   Kept   : Pointer;
   Global : aliased Integer := 1;

   procedure Keep (Item : access Integer) is
   begin
      Kept := Pointer (Item);
      Put_Line ("kept");
   exception
      when Program_Error =>
         Put_Line ("too deep");
   end Keep;

   procedure Try (Amount : Integer) is
      Item  : Counters.Counter;
      Local : Even := 0;
   begin
      Counters.Add (Item, Amount);
      Local := Amount;
      Put_Line (Integer'Image (Amount) & " is fine");
   exception
      when Assertion_Error =>
         Put_Line (Integer'Image (Amount) & " fails");
   end Try;
begin
   for Amount in 0 .. 4 loop
      Try (Amount);
   end loop;
   Try (7);
   for D in Meeting loop
      Put (Day'Image (D) & ';');
   end loop;
   New_Line;
   Keep (Global'Access);
   declare
      Local : aliased Integer := 2;
   begin
      Keep (Local'Access);
   end;
   declare
      function Late return Integer;
      Early : constant Integer := Late;
      function Late return Integer is (Global);
   begin
      Put_Line (Integer'Image (Early));
   end;
exception
   when Program_Error =>
      Put_Line ("not elaborated");
end Contracts_And_Levels;
