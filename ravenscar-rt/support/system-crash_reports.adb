with System.Console; use System.Console;
with System.Hooks;
with System.Startup;
with System.Unwinding;

package body System.Crash_Reports is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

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

   --  Ends a report with the callers of the function that PC is in. If that has saved no return address, it is Link.
   procedure Finish_From (PC, SP, Link : Word) with No_Return;

   procedure Finish_From (PC, SP, Link : Word) is
      Caller : Word := PC;
      Top    : Word := SP;
   begin
      Hooks.Report_Task;
      for Depth in Call_Chain'Range loop
         if not Unwinding.Skip (Caller, Top) then
            exit when Depth > 1 or else Link >= Unwinding.Exception_Return;
            Caller := Link;
         end if;
         Put_Caller (Caller);
      end loop;
      Finish;
   end Finish_From;

   procedure Put_Exception (Id, Detail : Word) is
   begin
      Disable_Interrupts;
      Put (Raised_Text'Address);
      Put_Name (Id);
      if Detail > No_Message then
         Put (Colon_Text'Address);
         Put_Name (Detail);
      end if;
   end Put_Exception;

   procedure Put_Message (Text, Length : Word) is
   begin
      if Length /= 0 then
         Put (Colon_Text'Address);
      end if;
      for Offset in 1 .. Length loop
         Put (Character'Val (Load_Byte (Text + Offset - 1)));
      end loop;
   end Put_Message;

   procedure Put_Place (File, Line : Word) is
   begin
      if File /= 0 then
         Put (At_Text'Address);
         Put_Name (File);
         Put (':');
         Put_Decimal (Line);
      end if;
   end Put_Place;

   function Here return Word with No_Inline;

   function Here return Word is
      function Return_Address return Word with Import, Convention => Intrinsic, External_Name => "return_address";
   begin
      return Return_Address;
   end Here;

   procedure Finish_Here (File, Line : Word) is
   begin
      Put_Place (File, Line);
      Finish_From (Here, Stack_Pointer, Link => Word'Last);
   end Finish_Here;

   procedure Report (Raised : Occurrence) is
   begin
      Put_Exception (Raised.Id, Raised.Detail);
      if Raised.Detail < No_Message then
         Put_Message (To_Word (Raised.Message'Address), Raised.Detail);
      end if;
      Put_Place (Raised.File, Raised.Line);
      Hooks.Report_Task;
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
      --  The stacked frame has 8 words, or 26 with floating-point state, and one more if xPSR says it was padded.
      Finish_From
        (PC + 3,
         Frame + (Shift_Right (Load (Frame + 28), 7) and 4) + (if (Exception_Return and 16#10#) = 0 then 104 else 32),
         Link => Load (Frame + 20));
   end Fault;

end System.Crash_Reports;
