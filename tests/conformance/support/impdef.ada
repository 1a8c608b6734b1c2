--  What ACATS needs to be told about this implementation (user's guide, 5.2.1), for versions 2.6 to 4.2.

with Ada.Text_IO;
with System.Storage_Elements;

package ImpDef is
   Validating_Annex_C : constant Boolean := True;
   Validating_Annex_D : constant Boolean := False;
   Validating_Annex_E : constant Boolean := False;
   Validating_Annex_F : constant Boolean := False;
   Validating_Annex_G : constant Boolean := False;
   Validating_Annex_H : constant Boolean := False;

   --  Idle time is skipped, so a generous delay costs nothing.
   One_Second               : constant Duration := 1.0;
   One_Long_Second          : constant Duration := 1.0;
   Minimum_Task_Switch      : constant Duration := 0.1;
   Long_Minimum_Task_Switch : constant Duration := 0.1;
   Switch_To_New_Task       : constant Duration := 1.0;
   Long_Switch_To_New_Task  : constant Duration := 1.0;
   Clear_Ready_Queue        : constant Duration := 5.0;
   Delay_For_Time_Past      : constant Duration := 0.1;
   Time_Dependent_Reset     : constant Duration := 0.3;
   Delay_Per_Random_Test    : constant Duration := 0.01;

   --  There is no time slicing.
   procedure Exceed_Time_Slice is null;

   Non_State_String   : constant String := "no generator has this state";
   External_Tag_Value : constant String := "a tag of the user's choice";

   Char_Bits             : constant := 8;
   Next_Storage_Slot     : constant := 6;
   Max_Default_Alignment : constant := 8;
   Max_Linker_Alignment  : constant := 8;

   Maximum_Adjustment_To_Specified_Storage_Size : constant := 1_024;

   package Address_Value_IO is new Ada.Text_IO.Modular_IO (System.Storage_Elements.Integer_Address);

   Directory_To_Create    : constant String := "scratch";
   Parent_Directory_Name  : constant String := "..";
   Current_Directory_Name : constant String := ".";

   function Equivalent_File_Names (Left, Right : String) return Boolean is (Left = Right);

   Existing_Environment_Variable_To_Read : constant String := "";
   Unused_Environment_Variable_To_Modify : constant String := "ADA_ARM_SCRATCH";

   --  A function, so that only a program that calls it needs the C code.
   function CD30005_1_Foreign_Address return System.Address;

   CD30005_1_External_Name : constant String := "_cd30005_1";

   CXB30040_External_Name : constant String := "CXB30040";
   CXB30060_External_Name : constant String := "CXB30060";
   CXB30130_External_Name : constant String := "CXB30130";
   CXB30131_External_Name : constant String := "CXB30131";
   CXB30170_External_Name : constant String := "CXB30170";
   CXB30180_External_Name : constant String := "CXB30180";
   CXB30230_External_Name : constant String := "CXB30230";
   CXB30240_External_Name : constant String := "CXB30240";
   CXB40090_External_Name : constant String := "CXB40090";
   CXB40091_External_Name : constant String := "CXB40091";
   CXB40092_External_Name : constant String := "CXB40092";
   CXB50040_External_Name : constant String := "CXB50040";
   CXB50041_External_Name : constant String := "CXB50041";
   CXB50050_External_Name : constant String := "CXB50050";
   CXB50051_External_Name : constant String := "CXB50051";

   CXB30171_Global_External_Name : constant String := "CXB30171_Global";
   CXB30171_Proc_External_Name   : constant String := "CXB30171_Ada_Doubler";
   CXB30181_Global_External_Name : constant String := "CXB30181_Global";
   CXB30181_Proc_External_Name   : constant String := "CXB30181_Ada_Doubler";
end ImpDef;

package body ImpDef is
   function Foreign (Value : Integer) return Integer
     with Import, Convention => C, External_Name => CD30005_1_External_Name;

   function CD30005_1_Foreign_Address return System.Address is (Foreign'Address);
end ImpDef;
