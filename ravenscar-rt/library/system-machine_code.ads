--  Inline assembly (RM 13.8), in the form that GNAT's users know. An operand is T'Asm_Input (Constraint, Value) or
--  T'Asm_Output (Constraint, Variable), and the template calls them %0, %1 and so on, the outputs first.

package System.Machine_Code is
   pragma Pure;

   type Asm_Input_Operand is private;
   type Asm_Output_Operand is private;

   No_Input_Operands  : constant Asm_Input_Operand;
   No_Output_Operands : constant Asm_Output_Operand;

   type Asm_Input_Operand_List is array (Integer range <>) of Asm_Input_Operand;
   type Asm_Output_Operand_List is array (Integer range <>) of Asm_Output_Operand;

   procedure Asm
     (Template : String;
      Outputs  : Asm_Output_Operand := No_Output_Operands;
      Inputs   : Asm_Input_Operand := No_Input_Operands;
      Clobber  : String := "";
      Volatile : Boolean := False)
     with Import, Convention => Intrinsic;

   procedure Asm
     (Template : String;
      Outputs  : Asm_Output_Operand := No_Output_Operands;
      Inputs   : Asm_Input_Operand_List;
      Clobber  : String := "";
      Volatile : Boolean := False)
     with Import, Convention => Intrinsic;

   procedure Asm
     (Template : String;
      Outputs  : Asm_Output_Operand_List;
      Inputs   : Asm_Input_Operand := No_Input_Operands;
      Clobber  : String := "";
      Volatile : Boolean := False)
     with Import, Convention => Intrinsic;

   procedure Asm
     (Template : String;
      Outputs  : Asm_Output_Operand_List;
      Inputs   : Asm_Input_Operand_List;
      Clobber  : String := "";
      Volatile : Boolean := False)
     with Import, Convention => Intrinsic;

private

   type Asm_Input_Operand is range 0 .. 0;
   type Asm_Output_Operand is range 0 .. 0;

   No_Input_Operands  : constant Asm_Input_Operand := 0;
   No_Output_Operands : constant Asm_Output_Operand := 0;

end System.Machine_Code;
