--  Walks the stack by the back end's frame and handler tables (docs/backend.md).

with System.Machine; use System.Machine;

package System.Unwinding is
   pragma Preelaborate;

   --  No code lies at or above this, so such a return address ends a stack.
   Exception_Return : constant := 16#F000_0000#;

   type Core_Registers is array (Word range 4 .. 11) of Word;
   type Float_Registers is array (Word range 16 .. 31) of Word;

   type Registers is record
      Core   : Core_Registers;
      SP, PC : Word;
      Floats : Float_Registers;
   end record
     with Convention => C;

   --  Stores the caller's registers.
   procedure Capture (Target : Address) with Import, Convention => C, External_Name => "__ada_capture";
   procedure Resume (Source : Address) with Import, Convention => C, External_Name => "__ada_resume", No_Return;

   --  The handler that covers the call that returns to PC, or 0.
   function Handler_For (PC : Word) return Word;

   --  Moves to the caller's frame. False if there is none.
   function Step (Frame : in out Registers) return Boolean;

   --  The same, where no other register matters.
   function Skip (PC, SP : in out Word) return Boolean;

end System.Unwinding;
