with Ada.Interrupts;

package ImpDef.Annex_C is
   --  No device of the MPS2 raises this one.
   Interrupt_To_Generate : constant Ada.Interrupts.Interrupt_ID := 30;
   Wait_For_Interrupt    : constant := 0.1;

   Minimum_Atomic_Component_Size : constant := 8;

   procedure Enable_Interrupts is null;
   procedure Generate_Interrupt;
end ImpDef.Annex_C;

package body ImpDef.Annex_C is
   procedure Generate_Interrupt is
      Software_Trigger : Integer
        with Import, Volatile, Address => System.Storage_Elements.To_Address (16#E000_EF00#);
   begin
      Software_Trigger := Integer (Interrupt_To_Generate);
   end Generate_Interrupt;
end ImpDef.Annex_C;
