--  A protected object that is not at library level, called through an interface and through an access value.

with Ada.Text_IO; use Ada.Text_IO;

procedure Protected_Interfaces is
   Calls : Natural := 0;

   package Buffers is
      type Buffer is synchronized interface;
      procedure Store (Into : in out Buffer; Item : Integer) is abstract;
      procedure Fetch (From : in out Buffer; Item : out Integer) is abstract;
      function Length (Of_Buffer : Buffer) return Natural is abstract;

      type Items is array (Positive range <>) of Integer;

      protected type Stack (Capacity : Positive) is new Buffer with
         overriding entry Store (Item : Integer);
         overriding procedure Fetch (Item : out Integer);
         overriding function Length return Natural;
      private
         Content : Items (1 .. Capacity);
         Top     : Natural := 0;
      end Stack;
   end Buffers;

   package body Buffers is
      protected body Stack is
         entry Store (Item : Integer) when Top < Capacity is
         begin
            Top := Top + 1;
            Content (Top) := Item;
            Calls := Calls + 1;
         end Store;

         procedure Fetch (Item : out Integer) is
         begin
            Item := Content (Top);
            Top := Top - 1;
         end Fetch;

         function Length return Natural is (Top);
      end Stack;
   end Buffers;

   Small : Buffers.Stack (2);
   Any   : Buffers.Buffer'Class renames Buffers.Buffer'Class (Small);
   Fetch : constant access protected procedure (Item : out Integer) := Small.Fetch'Access;
   Item  : Integer;
begin
   Any.Store (7);
   Small.Store (8);
   Put_Line (Natural'Image (Any.Length) & Natural'Image (Calls));
   Any.Fetch (Item);
   Put (Integer'Image (Item));
   Fetch (Item);
   Put_Line (Integer'Image (Item));
   Small.Fetch (Item);
exception
   when Constraint_Error =>
      Put_Line ("unlocked:" & Natural'Image (Small.Length));
end Protected_Interfaces;
