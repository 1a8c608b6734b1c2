package body System.Semihosting is

   function Trap (Operation, Argument : Word) return Word
     with Import, Convention => Intrinsic, External_Name => "semihosting";

   function Request (Operation : Word; First, Second, Third, Fourth : Word := 0) return Word is
      type Block is array (1 .. 4) of Word;
      Arguments : Block := (First, Second, Third, Fourth) with Volatile;
   begin
      return Trap (Operation, (if Operation = Error_Number then 0 else To_Word (Arguments'Address)));
   end Request;

end System.Semihosting;
