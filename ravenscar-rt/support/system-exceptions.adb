with System.Crash_Reports;
with System.Unwinding;

package body System.Exceptions is
   pragma Suppress (All_Checks);
   pragma Optimize (Space);

   NUL : constant Character := Character'Val (0);

   Null_Access_Text   : constant String := "null access value" & NUL;
   Discriminant_Text  : constant String := "discriminant check failed" & NUL;
   Division_Text      : constant String := "division by zero" & NUL;
   Index_Text         : constant String := "index check failed" & NUL;
   Length_Text        : constant String := "length check failed" & NUL;
   Overflow_Text      : constant String := "overflow check failed" & NUL;
   Range_Text         : constant String := "range check failed" & NUL;
   Tag_Text           : constant String := "tag check failed" & NUL;
   Validity_Text      : constant String := "invalid data" & NUL;
   Value_Text         : constant String := "bad input for 'Value" & NUL;
   Accessibility_Text : constant String := "accessibility check failed" & NUL;
   Elaboration_Text   : constant String := "access before elaboration" & NUL;
   Return_Text        : constant String := "missing return" & NUL;
   Finalization_Text  : constant String := "Finalize or Adjust raised" & NUL;
   Allocation_Text    : constant String := "allocation check failed" & NUL;
   Alignment_Text     : constant String := "misaligned address" & NUL;
   Blocking_Text      : constant String := "potentially blocking operation" & NUL;
   Ceiling_Text       : constant String := "ceiling violation" & NUL;
   Other_Text         : constant String := "check failed" & NUL;
   Size_Text          : constant String := "object too large" & NUL;
   Stack_Text         : constant String := "stack overflow" & NUL;
   Heap_Text          : constant String := "heap exhausted" & NUL;
   Queue_Text         : constant String := "queue full" & NUL;
   Barrier_Text       : constant String := "barrier raised" & NUL;

   --  Both fold for a known reason, so that an image holds only the texts and names that it can use.

   function Text_Of (Reason : Word) return Address is
     (case Reason is
         when 0      => Null_Access_Text'Address,
         when 1      => Discriminant_Text'Address,
         when 2      => Division_Text'Address,
         when 3      => Index_Text'Address,
         when 4      => Length_Text'Address,
         when 5      => Overflow_Text'Address,
         when 6      => Range_Text'Address,
         when 7      => Tag_Text'Address,
         when 8      => Validity_Text'Address,
         when 9      => Value_Text'Address,
         when 10     => Accessibility_Text'Address,
         when 11     => Elaboration_Text'Address,
         when 12     => Return_Text'Address,
         when 13     => Finalization_Text'Address,
         when 14     => Allocation_Text'Address,
         when 15     => Alignment_Text'Address,
         when 16     => Blocking_Text'Address,
         when 17     => Ceiling_Text'Address,
         when 19     => Size_Text'Address,
         when 20     => Stack_Text'Address,
         when 21     => Heap_Text'Address,
         when 22     => Queue_Text'Address,
         when 23     => Barrier_Text'Address,
         when others => Other_Text'Address)
     with Inline_Always;

   function Name_Of (Reason : Word) return Address is
     (if Reason < First_Program_Reason then Constraint_Error_Name'Address
      elsif Reason in First_Storage_Reason .. Heap_Exhausted then Storage_Error_Name'Address
      else Program_Error_Name'Address)
     with Inline_Always;

   --  Without any, an exception needs no occurrence and no propagation.
   function Has_Handlers return Boolean with Import, Convention => Intrinsic, External_Name => "program_has_handlers";

   procedure Start_Chain is
   begin
      Current.Chain_Length := 0;
      Current.Chain_SP := 0;
   end Start_Chain;

   procedure Set (Line, Id, File, Detail : Word) with No_Inline;

   procedure Set (Line, Id, File, Detail : Word) is
      Raised : Occurrence renames Current.Raised;
   begin
      Raised.Id := Id;
      Raised.File := File;
      Raised.Line := Line;
      Raised.Detail := Detail;
      Start_Chain;
   end Set;

   procedure Set_And_Propagate (Line, Id, File, Detail : Word) with No_Return, No_Inline;

   procedure Set_And_Propagate (Line, Id, File, Detail : Word) is
   begin
      if not Has_Handlers then
         Crash_Reports.Put_Exception (Id, Detail);
         Crash_Reports.Finish_Here (File, Line);
      end if;
      Set (Line, Id, File, Detail);
      Propagate;
   end Set_And_Propagate;

   procedure Set_Exception (Id, File, Line : Word) is
   begin
      Set (Line, Id, File, No_Message);
   end Set_Exception;

   procedure Set_Check_Failure (Reason, File, Line : Word) is
   begin
      Set (Line, To_Word (Name_Of (Reason)), File, To_Word (Text_Of (Reason)));
   end Set_Check_Failure;

   procedure Raise_Exception (Id, File, Line : Word) is
   begin
      Set_And_Propagate (Line, Id, File, No_Message);
   end Raise_Exception;

   procedure Copy_Message (Target : in out Occurrence; Text, Length : Word) is
   begin
      for Index in 1 .. Length loop
         Target.Message (Integer (Index)) := Character'Val (Load_Byte (Text + Index - 1));
      end loop;
   end Copy_Message;

   procedure Raise_With_Message (Id, File, Line, Text, Length : Word) is
      Kept : constant Word := Word'Min (Length, Max_Message_Length);
   begin
      if not Has_Handlers then
         Crash_Reports.Put_Exception (Id, No_Message);
         Crash_Reports.Put_Message (Text, Kept);
         Crash_Reports.Finish_Here (File, Line);
      end if;
      Copy_Message (Current.Raised, Text, Kept);
      Set_And_Propagate (Line, Id, File, Kept);
   end Raise_With_Message;

   procedure Check_Failed (Reason, File, Line : Word) is
   begin
      Set_And_Propagate (Line, To_Word (Name_Of (Reason)), File, To_Word (Text_Of (Reason)));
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
      --  No frame has a handler, or the next is that of C or the hardware.
      Crash_Reports.Report (Self.Raised);
   end Propagate;

   procedure Copy (Target : out Occurrence; Source : Occurrence) is
   begin
      Target.Id := Source.Id;
      Target.File := Source.File;
      Target.Line := Source.Line;
      Target.Detail := Source.Detail;
      if Source.Detail < No_Message then
         Copy_Message (Target, To_Word (Source.Message'Address), Source.Detail);
      end if;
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
