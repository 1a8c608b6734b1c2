--  A journal of checksummed records in simulated flash, stored in another representation than they are used in.
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;

procedure Flash_Journal is
   package Model is
      type Level is (Debug, Notice, Failure);
      type Counts is array (1 .. 3) of Integer range -8 .. 7;
      type Note is record
         Kind   : Level;
         Urgent : Boolean;
         Time   : Natural range 0 .. 8191;
         Errors : Counts;
      end record;
   end Model;
   use Model;

   type Stored is new Note;
   for Stored use record
      Kind   at 0 range 0 .. 1;
      Urgent at 0 range 2 .. 2;
      Time   at 0 range 3 .. 15;
   end record;

   procedure Escalate (Item : in out Note) is
   begin
      Item.Kind := Level'Succ (Item.Kind);
      Item.Urgent := Item.Kind = Level'Last;
      Item.Errors (2) := Item.Errors (2) - 8;
   end Escalate;

   type Bytes is array (Positive range <>) of Unsigned_8;
   type CRC_Table is array (Unsigned_8) of Unsigned_16;

   function Make_Table (Polynomial : Unsigned_16) return CRC_Table is
   begin
      return Table : CRC_Table do
         for Byte in Table'Range loop
            Table (Byte) := Shift_Left (Unsigned_16 (Byte), 8);
            for Round in 1 .. 8 loop
               Table (Byte) := Table (Byte) * 2 xor (if Table (Byte) >= 2**15 then Polynomial else 0);
            end loop;
         end loop;
      end return;
   end Make_Table;

   Table : constant CRC_Table := Make_Table (16#1021#);

   function Checksum (Item : Stored) return Unsigned_16 is
      Raw : constant Bytes (1 .. 2) with Import, Address => Item'Address;
      Sum : Unsigned_16 := Unsigned_16'Last;
   begin
      for Byte of Raw loop
         Sum := Shift_Left (Sum, 8) xor Table (Unsigned_8 (Shift_Right (Sum, 8)) xor Byte);
      end loop;
      return Sum;
   end Checksum;

   type Page is mod 3;
   Flash : array (Page) of Stored;
   Next  : Page := Page'Last;
begin
   for Tick in 1 .. 4 loop
      Flash (Next) := Stored (Note'(Level'Val (Tick mod 3), False, Tick * 2000, (Tick, 0, -Tick)));
      Next := Next + 1;
   end loop;
   for Each of Flash loop
      begin
         Escalate (Note (Each));
      exception
         when Constraint_Error =>
            Put ("already worst: ");
      end;
      Put_Line (Level'Image (Each.Kind) & ' ' & Boolean'Image (Each.Urgent) & Integer'Image (Note (Each).Time) & ' '
                & Integer'Image (Each.Errors (2)) & Unsigned_16'Image (Checksum (Each)));
   end loop;
end Flash_Journal;
