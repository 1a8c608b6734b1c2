--  Storage_Size limits an access type's objects, and they are reclaimed with its master.

with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Sized_Pools is
   type Block is array (1 .. 250) of Integer;

   function Count (Limit : Natural) return Natural is
      type Pointer is access Block with Storage_Size => Limit;
      procedure Free is new Ada.Unchecked_Deallocation (Block, Pointer);
      P    : Pointer := new Block;
      Made : Natural := 0;
   begin
      Free (P);
      loop
         P := new Block;
         Made := Made + 1;
      end loop;
   exception
      when Storage_Error =>
         return Made;
   end Count;

   type Index is range 1 .. 10;
   type Row is array (Index range <>) of Integer;
   type Clamped (Last : Index'Base := 2) is record
      Items : Row (1 .. Last) := (others => 7);
   end record;

   Total : Natural := 0;
   Small : Clamped;
begin
   for Round in 1 .. 2_000 loop
      Total := Total + Count (Limit => 3_500);
   end loop;
   Put_Line (Natural'Image (Total) & Natural'Image (Small'Size));
end Sized_Pools;
