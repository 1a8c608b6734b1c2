package body System.Registers is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

   procedure Modify (Register, Field, Value : Word) is
      Contents : Word := Read_Register (Register);
   begin
      Write_Register (Register, (Contents and not (Field and not Value)) or Value);
      Contents := Read_Register (Register);
   end Modify;

   procedure Set (Register, Bits : Word) is
   begin
      Modify (Register, Bits, Bits);
   end Set;

   function Await (Register, Field, Value : Word) return Boolean is
   begin
      for Attempt in 1 .. 400_000 loop
         if (Read_Register (Register) and Field) = Value then
            return True;
         end if;
      end loop;
      return False;
   end Await;

end System.Registers;
