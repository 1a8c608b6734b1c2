--  RM D.14. The time of an interrupt handler is charged to the task that it interrupts.

with Ada.Real_Time; use Ada.Real_Time;
with Ada.Task_Identification;
private with System.Contexts;

package Ada.Execution_Time is

   type CPU_Time is private;
   CPU_Time_First : constant CPU_Time;
   CPU_Time_Last  : constant CPU_Time;
   CPU_Time_Unit  : constant := Time_Unit;
   CPU_Tick       : constant Time_Span;

   function Clock (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return CPU_Time;

   function "+" (Left : CPU_Time; Right : Time_Span) return CPU_Time;
   function "+" (Left : Time_Span; Right : CPU_Time) return CPU_Time;
   function "-" (Left : CPU_Time; Right : Time_Span) return CPU_Time;
   function "-" (Left : CPU_Time; Right : CPU_Time) return Time_Span;

   function "<" (Left, Right : CPU_Time) return Boolean;
   function "<=" (Left, Right : CPU_Time) return Boolean;
   function ">" (Left, Right : CPU_Time) return Boolean;
   function ">=" (Left, Right : CPU_Time) return Boolean;

   procedure Split (T : CPU_Time; SC : out Seconds_Count; TS : out Time_Span);
   function Time_Of (SC : Seconds_Count; TS : Time_Span := Time_Span_Zero) return CPU_Time;

   Interrupt_Clocks_Supported          : constant Boolean := False;
   Separate_Interrupt_Clocks_Supported : constant Boolean := False;

   function Clock_For_Interrupts return CPU_Time;

private

   type CPU_Time is record
      Value : Time;
   end record;

   CPU_Time_First : constant CPU_Time := (Value => Time_First);
   CPU_Time_Last  : constant CPU_Time := (Value => Time_Last);
   CPU_Tick       : constant Time_Span := Tick;

   procedure Account (User : System.Contexts.Context_Access) with Export, External_Name => "__ada_account_hook";

end Ada.Execution_Time;
