--  Assembles mnemonics with 'Value, and runs them on a bounded stack that reports faults with their place.
with Ada.Exceptions;    use Ada.Exceptions;
with Ada.Strings.Fixed; use Ada.Strings.Fixed;
with Ada.Text_IO;       use Ada.Text_IO;

procedure Stack_Machine is
   type Opcode is (Push, Jump_If, Copy, Over, Swap, Add, Multiply, Print);
   subtype With_Operand is Opcode range Push .. Jump_If;
   type Instruction (Code : Opcode := Print) is record
      case Code is
         when With_Operand => Operand : Integer;
         when others       => null;
      end case;
   end record;
   type Program is array (Positive range <>) of Instruction;

   function Assemble (Source : String) return Program is
      Stop : constant Natural := Index (Source, ";");
   begin
      if Stop = 0 then
         return (1 .. 0 => <>);
      end if;
      declare
         Text  : String renames Source (Source'First .. Stop - 1);
         Equal : constant Natural := Index (Text, "=");
         Item  : Instruction (Opcode'Value (if Equal = 0 then Text else Text (Text'First .. Equal - 1)));
      begin
         if Item.Code in With_Operand then
            Item.Operand := Integer'Value (Text (Equal + 1 .. Text'Last));
         end if;
         return Item & Assemble (Source (Stop + 1 .. Source'Last));
      end;
   end Assemble;

   Fault : exception;

   procedure Run (Code : Program; Depth : Positive) is
      Stack : array (1 .. Depth) of Integer;
      Top   : Natural range 0 .. Depth := 0;
      Next  : Positive := Code'First;

      procedure Push (Item : Integer) is
      begin
         Top := Top + 1;
         Stack (Top) := Item;
      end Push;

      function Pop return Integer is
      begin
         Top := (if Top > 0 then Top - 1 else raise Fault with "empty at" & Integer'Image (Next));
         return Stack (Top + 1);
      end Pop;
   begin
      <<Fetch>>
      if Next not in Code'Range then
         return;
      end if;
      case Code (Next).Code is
         when Push     => Push (Code (Next).Operand);
         when Copy     => Push (Stack (Top));
         when Over     => Push (Stack (Top - 1));
         when Swap     => Stack (Top - 1 .. Top) := (Stack (Top), Stack (Top - 1));
         when Add      => Push (Pop + Pop);
         when Multiply => Push (Pop * Pop);
         when Print    => Put_Line (Integer'Image (Pop));
         when Jump_If  =>
            if Pop /= 0 then
               Next := Code (Next).Operand;
               goto Fetch;
            end if;
      end case;
      Next := Next + 1;
      goto Fetch;
   exception
      when Constraint_Error =>
         Raise_Exception (Fault'Identity, "overflow at" & Integer'Image (Next));
   end Run;

   Factorial : constant String := "swap; over; multiply; swap; push=-1; add; copy; jump_if=3; swap; print;";
   Last      : Exception_Occurrence;

   procedure Try (Source : String; Depth : Positive := 4) is
   begin
      Run (Assemble (Source), Depth);
   exception
      when Error : Fault =>
         Put_Line (Exception_Message (Error));
         Save_Occurrence (Last, Error);
      when Constraint_Error =>
         Put_Line ("cannot assemble");
   end Try;
begin
   Try ("push=1; push=10;" & Factorial);
   Try ("push=1; push=16#10#;" & Factorial);
   Try ("push=1; push=5;" & Factorial, Depth => 2);
   Try ("push=1; add;");
   Try ("halt;");
   Put_Line (Exception_Name (Last));
end Stack_Machine;
