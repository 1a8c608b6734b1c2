with System.Crash_Reports;
with System.Unwinding;

package body System.Exceptions is
   pragma Suppress (All_Checks);

   NUL : constant Character := Character'Val (0);

   Reason_Texts : constant String :=
     "null access value" & NUL & "discriminant check failed" & NUL & "division by zero" & NUL
     & "index check failed" & NUL & "length check failed" & NUL & "overflow check failed" & NUL
     & "range check failed" & NUL & "tag check failed" & NUL & "invalid data" & NUL & "bad input for 'Value" & NUL
     & "accessibility check failed" & NUL & "access before elaboration" & NUL & "missing return" & NUL
     & "Finalize or Adjust raised" & NUL & "allocation check failed" & NUL & "misaligned address" & NUL
     & "potentially blocking operation" & NUL & "ceiling violation" & NUL & "check failed" & NUL
     & "object too large" & NUL & "stack overflow" & NUL & "heap exhausted" & NUL
     & "queue full" & NUL & "barrier raised" & NUL;

   function Reason_Text (Reason : Byte) return Word is
      Text : Word := To_Word (Reason_Texts'Address);
      Skip : Word := Word (Reason);
   begin
      while Skip /= 0 loop
         if Load_Byte (Text) = 0 then
            Skip := Skip - 1;
         end if;
         Text := Text + 1;
      end loop;
      return Text;
   end Reason_Text;

   procedure Start_Chain is
   begin
      Current.Chain_Length := 0;
      Current.Chain_SP := 0;
   end Start_Chain;

   procedure Set_Exception (Id, File, Line : Word) is
      Raised : Occurrence renames Current.Raised;
   begin
      Raised.Id := Id;
      Raised.File := File;
      Raised.Line := Line;
      Raised.Reason := Raised_Without_Message;
      Raised.Length := 0;
      Start_Chain;
   end Set_Exception;

   procedure Set_Check_Failure (Reason, File, Line : Word) is
      Id : Address := Constraint_Error_Name'Address;
   begin
      if Reason in First_Storage_Reason .. Heap_Exhausted then
         Id := Storage_Error_Name'Address;
      elsif Reason >= First_Program_Reason then
         Id := Program_Error_Name'Address;
      end if;
      Set_Exception (To_Word (Id), File, Line);
      Current.Raised.Reason := Byte (Reason);
   end Set_Check_Failure;

   procedure Raise_Exception (Id, File, Line : Word) is
   begin
      Set_Exception (Id, File, Line);
      Propagate;
   end Raise_Exception;

   procedure Raise_With_Message (Id, File, Line, Text, Length : Word) is
      Raised : Occurrence renames Current.Raised;
      Kept   : constant Word := Word'Min (Length, Max_Message_Length);
   begin
      Set_Exception (Id, File, Line);
      Raised.Reason := Raised_With_Message;
      Raised.Length := Byte (Kept);
      for Index in 1 .. Kept loop
         Raised.Message (Integer (Index)) := Character'Val (Load_Byte (Text + Index - 1));
      end loop;
      Propagate;
   end Raise_With_Message;

   procedure Check_Failed (Reason, File, Line : Word) is
   begin
      Set_Check_Failure (Reason, File, Line);
      Propagate;
   end Check_Failed;

   procedure Fail (Reason : Word) is
   begin
      Check_Failed (Reason, File => 0, Line => 0);
   end Fail;

   procedure Stack_Overflowed is
   begin
      Fail (Stack_Overflow);
   end Stack_Overflowed;

   function Current_Exception return Word is
   begin
      return Current.Raised.Id;
   end Current_Exception;

   procedure Propagate is
      Self    : Context renames Current.all;
      Frame   : Unwinding.Registers;
      Handler : Word;
   begin
      Unwinding.Capture (Frame'Address);
      while Unwinding.Step (Frame) loop
         if Frame.SP > Self.Chain_SP and then Self.Chain_Length < Call_Chain'Last then
            Self.Chain_SP := Frame.SP;
            Self.Chain_Length := Self.Chain_Length + 1;
            Self.Chain (Self.Chain_Length) := Frame.PC;
         end if;
         Handler := Unwinding.Handler_For (Frame.PC);
         if Handler /= 0 then
            Frame.PC := Handler;
            Unwinding.Resume (Frame'Address);
         end if;
      end loop;
      --  The caller is C or the hardware.
      Crash_Reports.Report (Self.Raised);
   end Propagate;

   procedure Copy (Target : out Occurrence; Source : Occurrence) is
   begin
      Target.Id := Source.Id;
      Target.File := Source.File;
      Target.Line := Source.Line;
      Target.Reason := Source.Reason;
      Target.Length := Source.Length;
      for Index in 1 .. Integer (Source.Length) loop
         Target.Message (Index) := Source.Message (Index);
      end loop;
   end Copy;

   procedure Save_Occurrence (Target : Address) is
      Saved : Occurrence with Import, Address => Target;
   begin
      Copy (Saved, Current.Raised);
   end Save_Occurrence;

   procedure Restore (Saved : Occurrence) is
   begin
      if Saved.Id /= Current.Raised.Id or else Saved.Line /= Current.Raised.Line then
         Start_Chain;
      end if;
      Copy (Current.Raised, Saved);
   end Restore;

   procedure Reraise (Source : Address) is
      Saved : Occurrence with Import, Address => Source;
   begin
      Restore (Saved);
      Propagate;
   end Reraise;

end System.Exceptions;
