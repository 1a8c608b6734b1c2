package body System.Machine is
   pragma Suppress (All_Checks);

   function To_Word (Location : Address) return Word is
   begin
      return Word (Location);
   end To_Word;

   function To_Address (Location : Word) return Address is
   begin
      return Address (Location);
   end To_Address;

   function Load (Location : Word) return Word is
      Item : Word with Import, Address => Address (Location);
   begin
      return Item;
   end Load;

   function Load_Byte (Location : Word) return Word is
      Item : Byte with Import, Address => Address (Location);
   begin
      return Word (Item);
   end Load_Byte;

   procedure Store (Location, Value : Word) is
      Item : Word with Import, Address => Address (Location);
   begin
      Item := Value;
   end Store;

   procedure Store_Byte (Location, Value : Word) is
      Item : Byte with Import, Address => Address (Location);
   begin
      Item := Byte'Mod (Value);
   end Store_Byte;

   function Read_Register (Location : Word) return Word is
      Item : Word with Import, Volatile, Address => Address (Location);
   begin
      return Item;
   end Read_Register;

   procedure Write_Register (Location, Value : Word) is
      Item : Word with Import, Volatile, Address => Address (Location);
   begin
      Item := Value;
   end Write_Register;

   function Mask return Word is
      Previous : constant Word := Primask;
   begin
      Disable_Interrupts;
      return Previous;
   end Mask;

end System.Machine;
