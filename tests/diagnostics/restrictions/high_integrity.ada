pragma Restrictions (No_Local_Allocators, No_Floating_Point, No_Exceptions, No_IO, No_Dispatch, No_Unchecked_Access);
pragma Restriction_Warnings (No_Access_Subprograms);

with Text_IO;  --  ERROR: E13901

package High_Integrity is
   type Shape is tagged null record;
   type Any_Shape is access all Shape'Class;  --  ERROR: E13901
   type Callback is access procedure;  --  WARNING: W13901
   type Pointer is access all Integer;

   First : Pointer := new Integer;
   Gain  : Float;  --  ERROR: E13901

   procedure Run;
end High_Integrity;

package body High_Integrity is
   procedure Run is
      Local : aliased Integer := 0;
   begin
      First := new Integer;  --  ERROR: E13901
      First := Local'Unchecked_Access;  --  ERROR: E13901
      raise Program_Error;  --  ERROR: E13901
   end Run;
end High_Integrity;
