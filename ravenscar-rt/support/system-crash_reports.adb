with System.Console; use System.Console;
with System.Exceptions;
with System.Hooks;
with System.Startup;
with System.Unwinding;

package body System.Crash_Reports is
   pragma Suppress (All_Checks);

   LF  : constant Character := Character'Val (10);
   NUL : constant Character := Character'Val (0);

   Raised_Text  : constant String := LF & "raised " & NUL;
   Colon_Text   : constant String := " : " & NUL;
   At_Text      : constant String := LF & "  at " & NUL;
   From_Text    : constant String := LF & "  from " & NUL;
   Task_Text    : constant String := LF & "  in task " & NUL;
   Fault_Text   : constant String := LF & "processor fault, status " & NUL;
   Address_Text : constant String := ", address " & NUL;

   procedure Put (Text : Address) with Inline_Always;

   procedure Put (Text : Address) is
   begin
      Put_Name (To_Word (Text));
   end Put;

   procedure Put_Address (Text : Address; Value : Word) is
   begin
      Put (Text);
      Put_Hexadecimal (Value);
   end Put_Address;

   procedure Put_Task is
   begin
      if Current.Name /= 0 then
         Put (Task_Text'Address);
         Put_Name (Current.Name);
      end if;
   end Put_Task;

   procedure Put_Caller (Return_Address : Word) is
   begin
      Put_Address (From_Text'Address, Return_Address - 3);  --  Within the call, and without the Thumb bit
   end Put_Caller;

   procedure Finish with No_Return;

   procedure Finish is
   begin
      New_Line;
      Startup.Halt (1);
   end Finish;

   procedure Report (Raised : Occurrence) is
   begin
      Retain (Trace_Fault'Address);
      Disable_Interrupts;
      Put (Raised_Text'Address);
      Put_Name (Raised.Id);
      if Raised.Reason < Raised_With_Message then
         Put (Colon_Text'Address);
         Put_Name (Exceptions.Reason_Text (Raised.Reason));
      elsif Raised.Length /= 0 then
         Put (Colon_Text'Address);
         Put (Raised.Message (1 .. Integer (Raised.Length)));
      end if;
      if Raised.File /= 0 then
         Put (At_Text'Address);
         Put_Name (Raised.File);
         Put (':');
         Put_Decimal (Raised.Line);
      end if;
      Put_Task;
      for Depth in 1 .. Current.Chain_Length loop
         Put_Caller (Current.Chain (Depth));
      end loop;
      Finish;
   end Report;

   procedure Last_Chance_Handler (Source : Address) is
      Raised : Occurrence with Import, Address => Source;
   begin
      Hooks.GNAT_Handler (Raised.File, Raised.Line);
      Report (Raised);
   end Last_Chance_Handler;

   procedure Call_GNAT_Handler (File, Line : Word) is
      procedure Handler (File, Line : Word) with Import, Convention => C, External_Name => "__gnat_last_chance_handler";
   begin
      Handler ((if File = 0 then Current.Raised.Id else File), Line);
   end Call_GNAT_Handler;

   procedure Trace_Fault (Frame, Exception_Return : Word) is
      Caller : Unwinding.Registers;
   begin
      Put_Task;
      --  The stacked frame has 8 words, or 26 with floating-point state, and one more if xPSR says it was padded.
      Caller.PC := Load (Frame + 24) + 3;
      Caller.SP := Frame + 32 + (Shift_Right (Load (Frame + 28), 7) and 4);
      if (Exception_Return and 16#10#) = 0 then
         Caller.SP := Caller.SP + 72;
      end if;
      for Depth in Call_Chain'Range loop
         exit when not Unwinding.Step (Caller);
         Put_Caller (Caller.PC);
      end loop;
   end Trace_Fault;

   procedure Fault (Frame, Exception_Return : Word) is
      Fault_Status      : constant := 16#E000_ED28#;
      Hard_Fault_Status : constant := 16#E000_ED2C#;
      Bus_Fault_Address : constant := 16#E000_ED38#;
      Bus_Address_Valid : constant := 16#8000#;
      Hard_Fault        : constant := 3;

      PC     : constant Word := Load (Frame + 24);
      Status : constant Word := Read_Register (Fault_Status);
   begin
      --  A breakpoint is the only hard fault that sets no status bit. This one is a semihosting call.
      if Active_Vector = Hard_Fault and then Status = 0 and then Load_Byte (PC) = 16#AB# then
         Write_Register (Hard_Fault_Status, Word'Last);
         Store (Frame, Word'Last);
         Store (Frame + 24, PC + 2);
         return;
      end if;

      Put_Address (Fault_Text'Address, Status);
      if (Status and Bus_Address_Valid) /= 0 then
         Put_Address (Address_Text'Address, Read_Register (Bus_Fault_Address));
      end if;
      Put_Address (At_Text'Address, PC);
      Hooks.Trace_Fault (Frame, Exception_Return);
      Finish;
   end Fault;

end System.Crash_Reports;
