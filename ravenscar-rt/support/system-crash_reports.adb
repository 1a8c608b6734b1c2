with System.Console;  use System.Console;
with System.Contexts; use System.Contexts;
with System.Exceptions;
with System.Startup;
with System.Unwinding;

package body System.Crash_Reports is
   pragma Suppress (All_Checks);

   Max_Chain_Length : constant := 16;

   --  Ends a report with the task and the callers of Frame, and stops the program.
   procedure Finish (Frame : in out Unwinding.Registers) with No_Return;

   procedure Finish (Frame : in out Unwinding.Registers) is
   begin
      if Current.Name /= 0 then
         New_Line;
         Put ("  in task ");
         Put_Name (Current.Name);
      end if;
      for Depth in 1 .. Max_Chain_Length loop
         exit when not Unwinding.Step (Frame);
         New_Line;
         Put ("  from ");
         Put_Hexadecimal (Frame.PC - 3);  --  Within the call, and without the Thumb bit
      end loop;
      New_Line;
      Startup.Halt (1);
   end Finish;

   procedure Last_Chance_Handler (Source : Address) is
      Raised : Occurrence with Import, Address => Source;
      Frame  : Unwinding.Registers;
   begin
      Disable_Interrupts;
      New_Line;
      Put ("raised ");
      Put_Name (Raised.Id);
      if Raised.Reason < Raised_With_Message then
         Put (" : ");
         Put_Name (Exceptions.Reason_Text (Raised.Reason));
      elsif Raised.Length /= 0 then
         Put (" : ");
         Put (Raised.Message (1 .. Integer (Raised.Length)));
      end if;
      if Raised.File /= 0 then
         New_Line;
         Put ("  at ");
         Put_Name (Raised.File);
         Put (':');
         Put_Decimal (Raised.Line);
      end if;
      Unwinding.Capture (Frame'Address);
      Finish (Frame);
   end Last_Chance_Handler;

   procedure Fault (Frame, Exception_Return : Word) is
      Fault_Status      : constant := 16#E000_ED28#;
      Hard_Fault_Status : constant := 16#E000_ED2C#;
      Bus_Fault_Address : constant := 16#E000_ED38#;
      Bus_Address_Valid : constant := 16#8000#;
      Hard_Fault        : constant := 3;

      PC     : constant Word := Load (Frame + 24);
      Status : constant Word := Read_Register (Fault_Status);
      Caller : Unwinding.Registers;
   begin
      --  A breakpoint is the only hard fault that sets no status bit. This one is a semihosting call.
      if Active_Vector = Hard_Fault and then Status = 0 and then Load_Byte (PC) = 16#AB# then
         Write_Register (Hard_Fault_Status, Word'Last);
         Store (Frame, Word'Last);
         Store (Frame + 24, PC + 2);
         return;
      end if;

      New_Line;
      if (Status and 16#FF#) /= 0 then
         Put ("memory protection");
      elsif (Status and 16#FF00#) /= 0 then
         Put ("bus");
      elsif Status /= 0 then
         Put ("usage");
      else
         Put ("vector ");
         Put_Decimal (Active_Vector);
      end if;
      Put (" fault, status ");
      Put_Hexadecimal (Status);
      if (Status and Bus_Address_Valid) /= 0 then
         Put (", address ");
         Put_Hexadecimal (Read_Register (Bus_Fault_Address));
      end if;
      New_Line;
      Put ("  at ");
      Put_Hexadecimal (PC);

      --  The stacked frame has 8 words, or 26 with floating-point state, and one more if xPSR says it was padded.
      Caller.PC := PC + 3;
      Caller.SP := Frame + 32 + (Shift_Right (Load (Frame + 28), 7) and 4);
      if (Exception_Return and 16#10#) = 0 then
         Caller.SP := Caller.SP + 72;
      end if;
      Finish (Caller);
   end Fault;

end System.Crash_Reports;
