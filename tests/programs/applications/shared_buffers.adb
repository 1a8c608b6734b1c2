--  Reference-counted buffers with copy on write, reached through user-defined indexing.
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Shared_Buffers is
   package Buffers is
      type Buffer is tagged private with Constant_Indexing => Element, Variable_Indexing => Reference;
      type Character_Reference (Item : not null access Character) is limited null record
        with Implicit_Dereference => Item;
      function "+" (Text : String) return Buffer;
      function "&" (Left, Right : Buffer) return Buffer;
      function Element (Source : Buffer; Index : Positive) return Character;
      function Reference (Source : aliased in out Buffer; Index : Positive) return Character_Reference;
      function Text (Source : Buffer) return String;
      function Owners (Source : Buffer) return Natural;
      Live : Natural := 0;
   private
      type Characters is array (Positive range <>) of aliased Character;
      type Block (Length : Natural) is record
         Count : Natural := 1;
         Data  : Characters (1 .. Length);
      end record;
      type Block_Access is access Block;
      type Buffer is new Ada.Finalization.Controlled with record
         Shared : Block_Access;
      end record;
      overriding procedure Adjust (Item : in out Buffer);
      overriding procedure Finalize (Item : in out Buffer);
   end Buffers;

   package body Buffers is
      function "+" (Text : String) return Buffer is
         Made : constant Block_Access := new Block (Text'Length);
      begin
         Live := Live + 1;
         for I in Made.Data'Range loop
            Made.Data (I) := Text (Text'First + I - 1);
         end loop;
         return (Ada.Finalization.Controlled with Shared => Made);
      end "+";

      function "&" (Left, Right : Buffer) return Buffer is (+(Left.Text & Right.Text));
      function Element (Source : Buffer; Index : Positive) return Character is (Source.Shared.Data (Index));
      function Owners (Source : Buffer) return Natural is (if Source.Shared = null then 0 else Source.Shared.Count);

      function Text (Source : Buffer) return String is
      begin
         return Result : String (1 .. (if Source.Shared = null then 0 else Source.Shared.Length)) do
            for I in Result'Range loop
               Result (I) := Source.Shared.Data (I);
            end loop;
         end return;
      end Text;

      function Reference (Source : aliased in out Buffer; Index : Positive) return Character_Reference is
      begin
         if Source.Owners > 1 then
            Source := +Source.Text;
         end if;
         return (Item => Source.Shared.Data (Index)'Access);
      end Reference;

      overriding procedure Adjust (Item : in out Buffer) is
      begin
         if Item.Shared /= null then
            Item.Shared.Count := Item.Shared.Count + 1;
         end if;
      end Adjust;

      overriding procedure Finalize (Item : in out Buffer) is
         procedure Free is new Ada.Unchecked_Deallocation (Block, Block_Access);
         Old : Block_Access := Item.Shared;
      begin
         Item.Shared := null;
         if Old /= null then
            Old.Count := Old.Count - 1;
            if Old.Count = 0 then
               Live := Live - 1;
               Free (Old);
            end if;
         end if;
      end Finalize;
   end Buffers;
   use Buffers;

   type Shelf is array (Positive range <>) of Buffer;

   function Longest (Items : Shelf) return Buffer is
     (if Items'Length = 1 then Items (Items'First)
      elsif Items (Items'First).Text'Length >= Longest (Items (Items'First + 1 .. Items'Last)).Text'Length
      then Items (Items'First)
      else Longest (Items (Items'First + 1 .. Items'Last)));
begin
   declare
      Original : constant Buffer := +"sensor";
      Copy     : Buffer := Original;
      Items    : Shelf := (Original, Copy & (+"-array"), +"adc");
   begin
      Put_Line (Integer'Image (Original.Owners) & Integer'Image (Live));
      Copy (1) := 't';
      Put_Line (Original.Text & ' ' & Copy.Text & ' ' & Original (2) & Integer'Image (Live));
      Items (1 .. 2) := Items (2 .. 3);
      Put_Line (Longest (Items).Text & Integer'Image (Items (3).Owners));
      Copy := Copy & Original & Copy;
      Copy (99) := '!';
   exception
      when Constraint_Error =>
         Put_Line ("out of range in " & Copy.Text);
   end;
   Put_Line ("live" & Integer'Image (Live));
end Shared_Buffers;
