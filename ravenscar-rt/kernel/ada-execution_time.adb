with Ada.Unchecked_Conversion;
with System.Clocks;
with System.Machine; use System.Machine;

package body Ada.Execution_Time is

   use System.Contexts;

   function To_Context is new Ada.Unchecked_Conversion (Ada.Task_Identification.Task_Id, Context_Access);
   function To_Time is new Ada.Unchecked_Conversion (Long_Word, Time);

   Accounted : Long_Word := 0;  --  Up to when

   procedure Account (User : Context_Access) is
      pragma Suppress (All_Checks);
      Now : constant Long_Word := Long_Word (System.Clocks.Clock);
   begin
      if User /= null then
         User.Time_Used := User.Time_Used + (Now - Accounted);
      end if;
      Accounted := Now;
   end Account;

   function Clock (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return CPU_Time is
      Subject : constant Context_Access := To_Context (T);
      Masked  : Word;
      Used    : Long_Word;
   begin
      Retain (Account'Address);
      if Ada.Task_Identification.Is_Terminated (T) then
         raise Tasking_Error;
      end if;
      Masked := Mask;
      if Subject.State = Running then
         Account (Subject);
      end if;
      Used := Subject.Time_Used;
      Unmask (Masked);
      return (Value => To_Time (Used));
   end Clock;

   function "+" (Left : CPU_Time; Right : Time_Span) return CPU_Time is (Value => Left.Value + Right);
   function "+" (Left : Time_Span; Right : CPU_Time) return CPU_Time is (Value => Left + Right.Value);
   function "-" (Left : CPU_Time; Right : Time_Span) return CPU_Time is (Value => Left.Value - Right);
   function "-" (Left : CPU_Time; Right : CPU_Time) return Time_Span is (Left.Value - Right.Value);

   function "<" (Left, Right : CPU_Time) return Boolean is (Left.Value < Right.Value);
   function "<=" (Left, Right : CPU_Time) return Boolean is (Left.Value <= Right.Value);
   function ">" (Left, Right : CPU_Time) return Boolean is (Left.Value > Right.Value);
   function ">=" (Left, Right : CPU_Time) return Boolean is (Left.Value >= Right.Value);

   procedure Split (T : CPU_Time; SC : out Seconds_Count; TS : out Time_Span) is
   begin
      Split (T.Value, SC, TS);
   end Split;

   function Time_Of (SC : Seconds_Count; TS : Time_Span := Time_Span_Zero) return CPU_Time is
     (Value => Ada.Real_Time.Time_Of (SC, TS));

   function Clock_For_Interrupts return CPU_Time is
   begin
      return (raise Program_Error with "interrupts have no clock");
   end Clock_For_Interrupts;

end Ada.Execution_Time;
