package body System.Processor is
   pragma Suppress (All_Checks);

   Set_Enable         : constant := 16#E000_E100#;
   Clear_Enable       : constant := 16#E000_E180#;
   Priorities         : constant := 16#E000_E400#;
   Interrupt_Control  : constant := 16#E000_ED04#;
   PendSV_Priority    : constant := 16#E000_ED22#;
   SysTick_Priority   : constant := 16#E000_ED23#;
   Set_PendSV_Pending : constant := 2**28;

   procedure Synchronize_Data with Import, Convention => Intrinsic, External_Name => "dsb";
   procedure Synchronize_Instructions with Import, Convention => Intrinsic, External_Name => "isb";

   procedure Write_Priority (Location, Value : Word) with Inline_Always;

   procedure Write_Priority (Location, Value : Word) is
      Item : Byte with Import, Volatile, Address => To_Address (Location);
   begin
      Item := Byte'Mod (Value);
   end Write_Priority;

   function Hardware_Priority (Active : Level) return Word is
      Steps : constant := 256 / Priority_Step - 1;
      Depth : constant Word := 256 - Active / 2;  --  Below priority 255
   begin
      if Active < Interrupt_Level then
         return 0;
      end if;
      return Priority_Step * (1 + (if Steps = 15 then Depth else Depth * Steps / 15));
   end Hardware_Priority;

   procedure Set_Task_Mask (Active : Level) is
      Mask : constant Word := Hardware_Priority (Active);
   begin
      Set_Handler_Mask (Mask);
      Write_Priority (PendSV_Priority, Mask - Priority_Step);
   end Set_Task_Mask;

   procedure Request_Switch is
   begin
      Write_Register (Interrupt_Control, Set_PendSV_Pending);
      Synchronize_Data;
   end Request_Switch;

   procedure Switch_Now is
   begin
      Request_Switch;
      Synchronize_Instructions;
   end Switch_Now;

   procedure Let_Interrupts_In is
   begin
      Enable_Interrupts;
      Synchronize_Instructions;
      Disable_Interrupts;
   end Let_Interrupts_In;

   procedure Split_Stacks (Handler_Stack_Top : Word) is
      Use_Process_Stack : constant := 2;

      function Control return Word with Import, Convention => Intrinsic, External_Name => "read_control";
      procedure Set_Control (Value : Word) with Import, Convention => Intrinsic, External_Name => "write_control";
      procedure Set_Process_Stack (Value : Word) with Import, Convention => Intrinsic, External_Name => "write_psp";
      procedure Set_Main_Stack (Value : Word) with Import, Convention => Intrinsic, External_Name => "write_msp";
   begin
      Set_Process_Stack (Stack_Pointer);
      Set_Control (Control or Use_Process_Stack);
      Synchronize_Instructions;
      Set_Main_Stack (Handler_Stack_Top);
   end Split_Stacks;

   function Initial_Frame (Stack_Top, Code, Argument : Word) return Word is
      Return_To_Thread : constant := 16#FFFF_FFFD#;
      Thumb_State      : constant := 16#0100_0000#;

      Frame : constant Word := Stack_Top - 32;  --  r0-r3, r12, lr, pc, xPSR
   begin
      Store (Frame - 4, Return_To_Thread);
      Store (Frame, Argument);
      Store (Frame + 20, Word'Last);
      Store (Frame + 24, Code - 1);
      Store (Frame + 28, Thumb_State);
      return Frame - 36;
   end Initial_Frame;

   function Bit_Of (Interrupt : Word) return Word is (Shift_Left (Word'(1), Natural (Interrupt mod 32)));

   procedure Enable (Interrupt : Word; Active : Level) is
   begin
      Write_Priority (Priorities + Interrupt, Hardware_Priority (Active));
      Write_Register (Set_Enable + Interrupt / 32 * 4, Bit_Of (Interrupt));
   end Enable;

   procedure Disable (Interrupt : Word) is
   begin
      Write_Register (Clear_Enable + Interrupt / 32 * 4, Bit_Of (Interrupt));
      Synchronize_Data;
      Synchronize_Instructions;
   end Disable;

   procedure Set_Alarm_Priority is
   begin
      Write_Priority (SysTick_Priority, Priority_Step);
   end Set_Alarm_Priority;

end System.Processor;
