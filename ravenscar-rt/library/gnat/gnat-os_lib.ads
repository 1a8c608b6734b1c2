--  Ending the program. A board has none of the other services of an operating system.

package GNAT.OS_Lib is
   pragma Preelaborate;

   type String_Access is access all String;

   --  Nothing is finalized, and tasks are not awaited.
   procedure OS_Exit (Status : Integer) with No_Return;
   procedure OS_Abort with No_Return;

end GNAT.OS_Lib;
