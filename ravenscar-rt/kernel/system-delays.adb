with System.Contexts;  use System.Contexts;
with System.Machine;   use System.Machine;
with System.Scheduler; use System.Scheduler;

package body System.Delays is
   pragma Suppress (All_Checks);

   First_Delayed : Context_Access;  --  In order of Due, which is positive

   procedure Delay_Until (Due : Nanoseconds) is
      Self   : constant Context_Access := Current;
      Before : Context_Access;
      After  : Context_Access;
   begin
      Retain (Wake_Tasks'Address);
      Check_May_Block;
      Disable_Interrupts;
      if Due <= Clock then
         Yield;
      else
         Self.Due := Long_Word (Due);
         After := First_Delayed;
         while After /= null and then After.Due <= Self.Due loop
            Before := After;
            After := After.Next;
         end loop;
         Self.Next := After;
         if Before = null then
            First_Delayed := Self;
            Ring_By (Due);
         else
            Before.Next := Self;
         end if;
         Block;
      end if;
      Enable_Interrupts;
   end Delay_Until;

   procedure Delay_For (Length : Nanoseconds) is
      Now : constant Nanoseconds := Clock;
   begin
      --  The reading may be nearly one count old.
      Delay_Until (if Length <= 0 then 0 elsif Length >= Never - Now - Resolution then Never
                   else Now + Length + Resolution);
   end Delay_For;

   procedure Delay_Until_Date (Date : Nanoseconds) is
   begin
      Delay_Until (if Date > Never + Calendar_Origin then Never else Date - Calendar_Origin);
   end Delay_Until_Date;

   procedure Wake_Tasks is
      Woken : Context_Access;
   begin
      Disable_Interrupts;
      loop
         Woken := First_Delayed;
         exit when Woken = null;
         if Nanoseconds (Woken.Due) > Last_Reading then
            Ring_By (Nanoseconds (Woken.Due));
            exit;
         end if;
         First_Delayed := Woken.Next;
         Make_Ready (Woken);
      end loop;
      Enable_Interrupts;
   end Wake_Tasks;

end System.Delays;
