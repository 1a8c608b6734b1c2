--  Protected procedures as interrupt handlers (RM C.3). An interrupt has the priority of its handler's ceiling.

with System.Board_Parameters;
with System.Machine; use System.Machine;

package System.Interrupts is
   pragma Preelaborate;

   subtype Interrupt_Number is Word range 0 .. Board_Parameters.Interrupt_Count - 1;

   type Handler is access protected procedure;

   type Attachment is record
      Action    : Handler;
      Ceiling   : Word;
      Is_Static : Boolean;  --  By the aspect Attach_Handler
   end record;

   function Attachment_Of (Interrupt : Interrupt_Number) return Attachment;

   --  A null Action disables the interrupt.
   procedure Set (Interrupt : Interrupt_Number; Item : Attachment);

   --  The aspect Attach_Handler. With Deferred, the interrupt stays disabled until Enable_All (RM H.6(11)).
   procedure Attach (Interrupt : Word; Action : Handler; Ceiling : Word; Deferred : Boolean)
     with Export, External_Name => "__ada_attach_handler";
   procedure Enable_All with Export, External_Name => "__ada_enable_handlers_hook";

   --  The aspect Interrupt_Handler. Each such procedure has one record, all zeros to begin with.
   type Registration;
   type Registration_Access is access all Registration;
   type Registration is record
      Next    : Registration_Access;
      Code    : Word;
      Ceiling : Word;  --  The lowest among the objects of its type
   end record;

   procedure Register (Item : Registration_Access; Action : Handler; Ceiling : Word)
     with Export, External_Name => "__ada_register_handler";

   --  0 if Action does not have the aspect.
   function Registered_Ceiling (Action : Handler) return Word;

   function Stack_Top return Word with Export, External_Name => "__ada_interrupt_stack_hook";

   --  Calls Action (Argument) from a hardware handler, in a context of its own. An exception has no effect (RM C.3(7)),
   --  but for Storage_Error, which stops the program.
   generic
      with procedure Action (Argument : Word);
   procedure Call_As_Handler (Argument, Priority : Word);

   procedure Take_Interrupt with Export, Convention => C, External_Name => "__ada_interrupt";

end System.Interrupts;
