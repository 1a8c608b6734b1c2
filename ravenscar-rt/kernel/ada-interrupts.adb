with Ada.Unchecked_Conversion;
with System.Interrupts; use System.Interrupts;
with System.Machine;    use System.Machine;

package body Ada.Interrupts is

   function To_Handler is new Ada.Unchecked_Conversion (Parameterless_Handler, Handler);
   function From_Handler is new Ada.Unchecked_Conversion (Handler, Parameterless_Handler);

   function Is_Reserved (Interrupt : Interrupt_ID) return Boolean is (False);

   function Is_Attached (Interrupt : Interrupt_ID) return Boolean is (Current_Handler (Interrupt) /= null);

   function Current_Handler (Interrupt : Interrupt_ID) return Parameterless_Handler is
     (From_Handler (Attachment_Of (Word (Interrupt)).Action));

   procedure Exchange_Handler
     (Old_Handler : out Parameterless_Handler; New_Handler : Parameterless_Handler; Interrupt : Interrupt_ID)
   is
      Ceiling : constant Word := Registered_Ceiling (To_Handler (New_Handler));
      Masked  : Word;
   begin
      if New_Handler /= null and then Ceiling = 0 then
         raise Program_Error with "not an Interrupt_Handler";
      elsif Attachment_Of (Word (Interrupt)).Is_Static then
         raise Program_Error with "the interrupt has an Attach_Handler";
      end if;
      Masked := Mask;
      Old_Handler := Current_Handler (Interrupt);
      Set (Word (Interrupt), (To_Handler (New_Handler), Ceiling, Is_Static => False));
      Unmask (Masked);
   end Exchange_Handler;

   procedure Attach_Handler (New_Handler : Parameterless_Handler; Interrupt : Interrupt_ID) is
      Old_Handler : Parameterless_Handler;
   begin
      Exchange_Handler (Old_Handler, New_Handler, Interrupt);
   end Attach_Handler;

   procedure Detach_Handler (Interrupt : Interrupt_ID) is
   begin
      Attach_Handler (null, Interrupt);
   end Detach_Handler;

   function Reference (Interrupt : Interrupt_ID) return System.Address is
   begin
      return (raise Program_Error with "a task entry cannot be attached to an interrupt");
   end Reference;

   function Get_CPU (Interrupt : Interrupt_ID) return System.Multiprocessors.CPU_Range is (1);

end Ada.Interrupts;
