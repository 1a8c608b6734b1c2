--  Contracts are checked for a renaming-as-body and for a nested imported subprogram.
with Ada.Assertions;
with Ada.Text_IO; use Ada.Text_IO;

procedure Contracts_Without_Bodies is
   Limit : Integer := 10;

   package Counters is
      type Counter is private with Type_Invariant => Is_Small (Counter);
      function Is_Small (Object : Counter) return Boolean;
      procedure Add (Object : in out Counter; Amount : Integer);
   private
      type Counter is record
         Count : Integer := 0;
      end record;
   end Counters;

   package body Counters is
      function Is_Small (Object : Counter) return Boolean is (Object.Count <= Limit);

      procedure Increase (Object : in out Counter; Amount : Integer) is
      begin
         Object.Count := Object.Count + Amount;
      end Increase;

      procedure Add (Object : in out Counter; Amount : Integer) renames Increase;
   end Counters;

   procedure Twice (Value : in out Integer) is
   begin
      Value := 2 * Value;
   end Twice;

   procedure Double (Item : in out Integer) with Pre => Item >= 0, Post => Item < Item'Old + Limit;
   procedure Double (Item : in out Integer) renames Twice;

   function Sum (Left, Right : Integer) return Integer with Post => Sum'Result <= Limit;
   function Sum (Left, Right : Integer) return Integer renames "+";

   package Exported is
      function Negate (Value : Integer) return Integer is (-Value)
        with Export, Convention => C, External_Name => "negate";
   end Exported;

   function Negated (Value : Integer) return Integer
     with Import, Convention => C, External_Name => "negate", Pre => Value <= Limit, Post => Negated'Result <= 0;

   procedure Try (Number : Positive; Given : Integer) is
      Value   : Integer := Given;
      Object  : Counters.Counter;
      Pointer : constant access procedure (Item : in out Integer) := Double'Access;
   begin
      case Number is
         when 1 =>
            Double (Value);
         when 2 =>
            Pointer (Value);
         when 3 =>
            Value := Sum (Value, 1);
         when 4 =>
            Counters.Add (Object, Value);
         when others =>
            Value := Negated (Value);
      end case;
      Put (Integer'Image (Value));
   exception
      when Ada.Assertions.Assertion_Error =>
         Put (" refused");
   end Try;
begin
   for Number in 1 .. 5 loop
      Try (Number, -1);
      Try (Number, 3);
      Try (Number, 11);
      New_Line;
   end loop;
end Contracts_Without_Bodies;
