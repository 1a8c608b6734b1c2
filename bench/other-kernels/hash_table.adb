--  A hash table with open addressing, keyed by six-byte addresses.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Hash_Table is
   Seed  : Unsigned_32 := 16#4A54_7AB1# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Address is array (1 .. 6) of Unsigned_8;
   type Slot_State is (Empty, Used, Deleted);
   type Slot is record
      Status : Slot_State := Empty;
      Key    : Address;
      Hits   : Natural := 0;
   end record;
   type Index is mod 128;
   Table : array (Index) of Slot;

   function Hash (Key : Address) return Index is
      Value : Unsigned_32 := 2_166_136_261;
   begin
      for Byte of Key loop
         Value := (Value xor Unsigned_32 (Byte)) * 16_777_619;
      end loop;
      return Index'Mod (Value xor Shift_Right (Value, 16));
   end Hash;

   procedure Find (Key : Address; Place : out Index; Found : out Boolean) is
      Probe    : Index := Hash (Key);
      Has_Free : Boolean := False;
   begin
      Place := Probe;
      Found := False;
      for Attempt in 1 .. 16 loop
         if Table (Probe).Status = Used then
            if Table (Probe).Key = Key then
               Place := Probe;
               Found := True;
               return;
            end if;
         elsif not Has_Free then
            Place := Probe;
            Has_Free := True;
         end if;
         exit when Table (Probe).Status = Empty;
         Probe := Probe + 1;
      end loop;
   end Find;

   function Station (Number : Natural) return Address is
     (2, 0, 16#5E#, Unsigned_8 (Number mod 3), Unsigned_8 (Number / 16), Unsigned_8 (Number mod 16));

   Place : Index;
   Found : Boolean;
begin
   for Count in 1 .. 15_000 loop
      declare
         Key : constant Address := Station (Random mod 90);
      begin
         Find (Key, Place, Found);
         if Found then
            Table (Place).Hits := Table (Place).Hits + 1;
            Sum := Sum * 31 + Unsigned_32 (Table (Place).Hits);
         else
            Table (Place) := (Used, Key, Hits => 0);
         end if;
      end;
      if Count mod 8 = 0 then
         Find (Station (Random mod 90), Place, Found);
         if Found then
            Table (Place).Status := Deleted;
         end if;
      end if;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Hash_Table;
