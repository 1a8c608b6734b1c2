--  No device is touched. The console is the debugger's, through semihosting.

with System.Machine; use System.Machine;

package body System.Board is

   Write_Character : constant := 16#03#;
   Read_Character  : constant := 16#07#;

   function Semihost (Operation, Argument : Word) return Word
     with Import, Convention => Intrinsic, External_Name => "semihosting";

   procedure Initialize is null;

   procedure Put (Item : Character) is
      Byte    : Character := Item with Volatile;
      Ignored : constant Word := Semihost (Write_Character, To_Word (Byte'Address));
   begin
      null;
   end Put;

   procedure Flush is null;

   function Can_Get return Boolean is (True);
   function Get return Character is (Character'Val (Semihost (Read_Character, 0) and 16#FF#));

   procedure Start_Counter is null;
   function Counter return Counter_Value is (0);

   procedure Stop (Status : Integer) is null;

end System.Board;
