--  RM C.3.2. An Interrupt_ID is the NVIC's number. None is reserved: the kernel uses only SysTick and PendSV.

with System;
with System.Board_Parameters;
with System.Multiprocessors;

package Ada.Interrupts is

   type Interrupt_ID is range 0 .. System.Board_Parameters.Interrupt_Count - 1;
   type Parameterless_Handler is access protected procedure;

   function Is_Reserved (Interrupt : Interrupt_ID) return Boolean;
   function Is_Attached (Interrupt : Interrupt_ID) return Boolean;
   function Current_Handler (Interrupt : Interrupt_ID) return Parameterless_Handler;

   procedure Attach_Handler (New_Handler : Parameterless_Handler; Interrupt : Interrupt_ID);
   procedure Exchange_Handler
     (Old_Handler : out Parameterless_Handler; New_Handler : Parameterless_Handler; Interrupt : Interrupt_ID);
   procedure Detach_Handler (Interrupt : Interrupt_ID);

   function Reference (Interrupt : Interrupt_ID) return System.Address;
   function Get_CPU (Interrupt : Interrupt_ID) return System.Multiprocessors.CPU_Range;

end Ada.Interrupts;
