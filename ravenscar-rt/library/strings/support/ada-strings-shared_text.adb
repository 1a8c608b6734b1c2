with Ada.Unchecked_Deallocation;
with System.Machine;
use System.Machine;

package body Ada.Strings.Shared_Text is

   procedure Free is new Ada.Unchecked_Deallocation (Block, Block_Access);

   --  Gives the new number of users. Tasks may share a block without knowing it.
   function Count (Shared : in out Block; Change : Integer) return Natural is
      pragma Suppress (All_Checks);
      Masked : constant Word := Mask;
      Users  : constant Natural := Shared.Users + Change;
   begin
      Shared.Users := Users;
      Unmask (Masked);
      return Users;
   end Count;

   procedure Replace (Item : in out Holder; By : Block_Access) is
      Previous : Block_Access := Item.Shared;
   begin
      Item.Shared := By;
      if Previous.Capacity > 0 and then Count (Previous.all, -1) = 0 then
         Free (Previous);
      end if;
   end Replace;

   overriding procedure Adjust (Item : in out Holder) is
      Users : Natural;
   begin
      if Item.Shared.Capacity > 0 then
         Users := Count (Item.Shared.all, 1);
      end if;
   end Adjust;

   overriding procedure Finalize (Item : in out Holder) is
   begin
      Replace (Item, By => Empty'Access);
   end Finalize;

   function Can_Hold (Item : Holder; Length : Natural) return Boolean is
     (Length <= Item.Shared.Capacity and then Item.Shared.Users = 1);

   --  A block with the first of Item's characters. One that grows gets room to spare, so that appending takes constant
   --  time on average.
   function Copy (Item : Holder; Length : Natural) return Block_Access is
      Kept  : constant Natural := Natural'Min (Length, Item.Shared.Length);
      Spare : constant Natural := (if Kept < Length then Natural'Min (Kept / 2, Natural'Last - Length) else 0);
      Fresh : constant Block_Access := new Block (Length + Spare);
   begin
      Fresh.Length := Length;
      Fresh.Data (1 .. Kept) := Item.Shared.Data (1 .. Kept);
      return Fresh;
   end Copy;

   procedure Resize (Item : in out Holder; Length : Natural) is
   begin
      if Length = 0 then
         Finalize (Item);
      elsif Can_Hold (Item, Length) then
         Item.Shared.Length := Length;
      else
         Replace (Item, By => Copy (Item, Length));
      end if;
   end Resize;

   --  More may be a part of Item, here and in Set.
   procedure Append (Item : in out Holder; More : Text) is
      First : constant Positive := Item.Shared.Length + 1;
      Last  : constant Natural := Item.Shared.Length + More'Length;
      Fresh : Block_Access;
   begin
      if More'Length = 0 then
         return;
      elsif Can_Hold (Item, Last) then
         Item.Shared.Data (First .. Last) := More;
         Item.Shared.Length := Last;
      else
         Fresh := Copy (Item, Last);
         Fresh.Data (First .. Last) := More;
         Replace (Item, By => Fresh);
      end if;
   end Append;

   procedure Set (Item : in out Holder; Value : Text) is
      Fresh : Block_Access;
   begin
      if Value'Length = 0 then
         Finalize (Item);
      elsif Can_Hold (Item, Value'Length) then
         Item.Shared.Data (1 .. Value'Length) := Value;
         Item.Shared.Length := Value'Length;
      else
         Fresh := new Block (Value'Length);
         Fresh.Data := Value;
         Fresh.Length := Value'Length;
         Replace (Item, By => Fresh);
      end if;
   end Set;

   procedure Read (Stream : not null access Streams.Root_Stream_Type'Class; Item : out Holder) is
   begin
      Set (Item, Text'Input (Stream));
   end Read;

   procedure Write (Stream : not null access Streams.Root_Stream_Type'Class; Item : Holder) is
   begin
      Text'Output (Stream, Item.Shared.Data (1 .. Item.Shared.Length));
   end Write;

end Ada.Strings.Shared_Text;
