pragma Restrictions (No_Recusion);  --  ERROR: E13580
pragma Restrictions (No_Use_Of_Pragma => Optimize);
pragma Queuing_Policy (FIFO_Queuing);
pragma Queuing_Policy (Priority_Queuing);  --  ERROR: E17510
pragma Default_Storage_Pool (Heap);  --  ERROR: E13541
with System;
pragma Elaborate (Interfaces);  --  ERROR: E10514
package Pragmas is
   pragma Pure (System);  --  ERROR: E10511
   Count : Integer;
   pragma Preelaborate;  --  ERROR: E10512
   pragma Optimize (Time);  --  ERROR: E13581
   pragma Profile (Ravenscar);  --  ERROR: E02500
   pragma Suppress (Rang_Check);  --  ERROR: E02510
   pragma Volatile (Count, Count);  --  ERROR: E02510
   pragma Assert (Message => "no check");  --  ERROR: E02510
   pragma Linker_Options (Count'Img);  --  ERROR: E02511
   pragma Priority (3);  --  ERROR: E23510
   pragma Precondition (Count > 0);  --  ERROR: E06513
   pragma Thread_Local_Storage (Count);  --  ERROR: E01001
   pragma Inlin (Count);  --  WARNING: W02500
   pragma Compile_Time_Warning (Integer'Size = 32, "32 bits");  --  WARNING: W02512
   Spare : Integer with Colour => 3;  --  WARNING: W13500
   procedure Idle is null;
   pragma Import (C, Idle);  --  ERROR: E15512
   Standard : Integer;
   pragma Default_Storage_Pool (Standard);  --  ERROR: E13542
end Pragmas;
pragma Elaborate_Body;  --  ERROR: E10513
pragma Inline (Other);  --  ERROR: E13552
