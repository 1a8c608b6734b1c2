package System.Machine_Reset is
   pragma Preelaborate;

   --  Ends the program with status 0. Nothing is finalized, and tasks are not awaited.
   procedure Stop with No_Return;

end System.Machine_Reset;
