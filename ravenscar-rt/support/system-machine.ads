--  Words, raw memory and the processor's special instructions: the base of the rest of the run-time.
--  The run-time computes with addresses as words.

package System.Machine is
   pragma Preelaborate;
   pragma Suppress (All_Checks);

   type Byte is mod 2**8;
   type Word is mod 2**32;
   type Long_Word is mod 2**64;

   function Shift_Left (Value : Word; Amount : Natural) return Word with Import, Convention => Intrinsic;
   function Shift_Right (Value : Word; Amount : Natural) return Word with Import, Convention => Intrinsic;
   function Shift_Left (Value : Long_Word; Amount : Natural) return Long_Word with Import, Convention => Intrinsic;
   function Shift_Right (Value : Long_Word; Amount : Natural) return Long_Word with Import, Convention => Intrinsic;

   function Low (Value : Long_Word) return Word is (Word'Mod (Value)) with Inline_Always;
   function High (Value : Long_Word) return Word is (Word'Mod (Shift_Right (Value, 32))) with Inline_Always;
   function Join (High, Low : Word) return Long_Word is (Shift_Left (Long_Word (High), 32) or Long_Word (Low))
     with Inline_Always;

   --  Of a long word taken as two's complement.
   function Is_Negative (Value : Long_Word) return Boolean is (High (Value) >= 2**31) with Inline_Always;
   function Magnitude (Value : Long_Word) return Long_Word is (if Is_Negative (Value) then -Value else Value);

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

   function Long_Leading_Zeros (Value : Long_Word) return Natural is
     (Natural (if High (Value) /= 0 then Leading_Zeros (High (Value)) else 32 + Leading_Zeros (Low (Value))))
     with Inline;

   --  Makes the compiler generate a subprogram that only the hardware calls.
   procedure Retain (Handler : Address) is null;

end System.Machine;
