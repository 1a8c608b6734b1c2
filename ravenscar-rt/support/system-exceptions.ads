--  Raising and propagating exceptions (RM 11.3, 11.4). An exception's identity is the address of its name.

with System.Contexts; use System.Contexts;
with System.Machine;  use System.Machine;

package System.Exceptions is
   pragma Preelaborate;

   Constraint_Error_Name : constant String (1 .. 17) := "CONSTRAINT_ERROR" & Character'Val (0)
     with Export, External_Name => "__ada_constraint_error";
   Program_Error_Name    : constant String (1 .. 14) := "PROGRAM_ERROR" & Character'Val (0)
     with Export, External_Name => "__ada_program_error";
   Storage_Error_Name    : constant String (1 .. 14) := "STORAGE_ERROR" & Character'Val (0)
     with Export, External_Name => "__ada_storage_error";
   Tasking_Error_Name    : constant String (1 .. 14) := "TASKING_ERROR" & Character'Val (0)
     with Export, External_Name => "__ada_tasking_error";
   Assertion_Error_Name  : constant String (1 .. 31) := "ADA.ASSERTIONS.ASSERTION_ERROR" & Character'Val (0)
     with Export, External_Name => "__ada_assertion_error";

   --  The reasons that the run-time itself gives.
   Division_By_Zero     : constant := 2;
   Overflow             : constant := 5;
   Out_Of_Range         : constant := 6;
   Bad_Value            : constant := 9;
   Blocking_Operation   : constant := 16;
   Ceiling_Violation    : constant := 17;
   Other_Program_Error  : constant := 18;
   Object_Too_Large     : constant := 19;
   Stack_Overflow       : constant := 20;
   Heap_Exhausted       : constant := 21;
   Queue_Full           : constant := 22;
   Barrier_Raised       : constant := 23;
   First_Program_Reason : constant := 10;
   First_Storage_Reason : constant := 19;

   procedure Set_Exception (Id, File, Line : Word) with Export, External_Name => "__ada_set_exception";
   procedure Set_Check_Failure (Reason, File, Line : Word)
     with Export, External_Name => "__ada_set_check_failure", Inline_Always;

   procedure Raise_Exception (Id, File, Line : Word) with Export, External_Name => "__ada_raise", No_Return;
   procedure Raise_With_Message (Id, File, Line, Text, Length : Word)
     with Export, External_Name => "__ada_raise_message", No_Return;
   procedure Check_Failed (Reason, File, Line : Word)
     with Export, External_Name => "__ada_check_failed", No_Return, Inline_Always;

   --  A check of the run-time's own, which has no place in the program's text.
   procedure Fail (Reason : Word) with No_Return, Inline_Always;
   procedure Stack_Overflowed with Export, External_Name => "__ada_stack_overflow", No_Return;

   function Current_Exception return Word with Export, External_Name => "__ada_current_exception", Inline;
   procedure Propagate with Export, External_Name => "__ada_propagate", No_Return, No_Inline;
   procedure Save_Occurrence (Target : Address) with Export, External_Name => "__ada_save_occurrence";
   procedure Reraise (Source : Address) with Export, External_Name => "__ada_reraise", No_Return;

   procedure Copy (Target : out Occurrence; Source : Occurrence);

   --  Makes a saved occurrence the current one.
   procedure Restore (Saved : Occurrence);

end System.Exceptions;
