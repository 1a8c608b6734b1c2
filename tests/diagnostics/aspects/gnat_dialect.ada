pragma Overflow_Mode (General => Strict, Assertions => Eliminated);  --  WARNING: W02514

package Secrets is
   pragma Overflow_Mode (Minimized);  --  ERROR: E01001

   procedure Wipe is null;
   pragma Machine_Attribute (Wipe, "zero_call_used_regs", "used");  --  WARNING: W02513

   type Later;
   type Earlier is tagged null record;
   procedure Mix (Left : Earlier; Right : access Later);  --  WARNING: W03761
   type Later is tagged null record;
end Secrets;

generic
package By_Pragma is
   pragma Preelaborate;
end By_Pragma;

with By_Pragma;
package Plain_Instance is new By_Pragma;

with Plain_Instance;  --  ERROR: E10702
package Early with Preelaborate is
end Early;

with Lost_Settings;  --  ERROR: E10112
use Lost_Settings;
package Configured is
end Configured;

package Configured.Child is
   Size : Integer := Lost_Size;
end Configured.Child;
