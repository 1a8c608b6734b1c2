with Ada.Text_IO;

package body Shapes is
   procedure Report (Reason : String) is
   begin
      Ada.Text_IO.Put_Line (Reason);
   end Report;

   procedure Move (Where : in out Point; By : Integer; Reason : String) is
      Twice : constant Integer := 2 * By;
   begin
      Where.X := Where.X + Twice;
      Calls := Calls + 1;
      Report (Reason);
      Where.Y := Where.Y + Calls;
   end Move;
end Shapes;
