--  The MPS2's console and counter: a UART and a timer of the Cortex-M System Design Kit. Its clock is fixed.

with System.Board_Parameters; use System.Board_Parameters;
with System.Machine;          use System.Machine;

package body System.Board is

   UART_Data    : constant := Console_Base + 16#00#;
   UART_State   : constant := Console_Base + 16#04#;
   UART_Control : constant := Console_Base + 16#08#;
   UART_Divider : constant := Console_Base + 16#10#;

   Transmit_Full   : constant := 2**0;
   Receive_Full    : constant := 2**1;
   Transmit_Enable : constant := 2**0;
   Receive_Enable  : constant := 2**1;

   Timer_Control : constant := Counter_Base + 16#00#;
   Timer_Value   : constant := Counter_Base + 16#04#;
   Timer_Reload  : constant := Counter_Base + 16#08#;

   Timer_Enable : constant := 2**0;

   procedure Initialize is
   begin
      Write_Register (UART_Divider, Clock_Frequency / Console_Baud);
      Write_Register (UART_Control, Transmit_Enable + Receive_Enable);
   end Initialize;

   procedure Flush is
   begin
      while (Read_Register (UART_State) and Transmit_Full) /= 0 loop
         null;
      end loop;
   end Flush;

   procedure Put (Item : Character) is
   begin
      Flush;
      Write_Register (UART_Data, Character'Pos (Item));
   end Put;

   function Has_Received return Boolean is ((Read_Register (UART_State) and Receive_Full) /= 0);

   --  QEMU holds back input that came before the receiver was enabled until the data register is read. That first
   --  read gives 0, unless a byte has arrived just before it.
   Has_Been_Read : Boolean := False;
   Early_Byte    : Word := 0;

   function Can_Get return Boolean is
   begin
      if not Has_Been_Read and then not Has_Received then
         Early_Byte := Read_Register (UART_Data);
      end if;
      Has_Been_Read := True;
      return Early_Byte /= 0 or else Has_Received;
   end Can_Get;

   function Get return Character is
      Byte : constant Word := (if Early_Byte /= 0 then Early_Byte else Read_Register (UART_Data));
   begin
      Early_Byte := 0;
      return Character'Val (Byte and 16#FF#);
   end Get;

   procedure Start_Counter is
   begin
      Write_Register (Timer_Reload, Word'Last);
      Write_Register (Timer_Value, Word'Last);
      Write_Register (Timer_Control, Timer_Enable);
   end Start_Counter;

   --  The timer counts down.
   function Counter return Counter_Value is (Counter_Value (not Read_Register (Timer_Value)));

   procedure Stop (Status : Integer) is null;

end System.Board;
