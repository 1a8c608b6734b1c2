--  GNAT's name for the exception of a failed assertion.

with Ada.Assertions;

package System.Assertions is
   pragma Pure;

   Assert_Failure : exception renames Ada.Assertions.Assertion_Error;

   procedure Raise_Assert_Failure (Msg : String) with No_Return;
end System.Assertions;
