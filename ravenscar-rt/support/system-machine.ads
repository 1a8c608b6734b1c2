--  Words, raw memory and the processor's special instructions: the base of the rest of the run-time.
--  The run-time computes with addresses as words.

package System.Machine is
   pragma Preelaborate;

   type Byte is mod 2**8;
   type Word is mod 2**32;
   type Long_Word is mod 2**64;

   function Shift_Left (Value : Word; Amount : Natural) return Word with Import, Convention => Intrinsic;
   function Shift_Right (Value : Word; Amount : Natural) return Word with Import, Convention => Intrinsic;
   function Shift_Left (Value : Long_Word; Amount : Natural) return Long_Word with Import, Convention => Intrinsic;
   function Shift_Right (Value : Long_Word; Amount : Natural) return Long_Word with Import, Convention => Intrinsic;

   function To_Word (Location : Address) return Word with Inline_Always;
   function To_Address (Location : Word) return Address with Inline_Always;

   --  Memory of any type. These may alias everything.
   function Load (Location : Word) return Word with Inline_Always;
   function Load_Byte (Location : Word) return Word with Inline_Always;
   procedure Store (Location, Value : Word) with Inline_Always;
   procedure Store_Byte (Location, Value : Word) with Inline_Always;

   --  Device registers.
   function Read_Register (Location : Word) return Word with Inline_Always;
   procedure Write_Register (Location, Value : Word) with Inline_Always;

   --  Masks every interrupt, and returns what Unmask needs to undo that.
   function Mask return Word with Inline_Always;
   procedure Unmask (Previous : Word) with Import, Convention => Intrinsic, External_Name => "write_primask";

   function Primask return Word with Import, Convention => Intrinsic, External_Name => "read_primask";
   procedure Disable_Interrupts with Import, Convention => Intrinsic, External_Name => "disable_interrupts";
   procedure Enable_Interrupts with Import, Convention => Intrinsic, External_Name => "enable_interrupts";
   procedure Wait_For_Interrupt with Import, Convention => Intrinsic, External_Name => "wfi";

   --  The number of the exception being handled; 0 in thread mode.
   function Active_Vector return Word with Import, Convention => Intrinsic, External_Name => "read_ipsr";
   function Stack_Pointer return Word with Import, Convention => Intrinsic, External_Name => "stack_pointer";
   function Leading_Zeros (Value : Word) return Word with Import, Convention => Intrinsic, External_Name => "clz";

   --  Makes the compiler generate a subprogram that only the hardware calls.
   procedure Retain (Handler : Address) is null;

end System.Machine;
