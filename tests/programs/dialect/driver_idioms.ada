--  More of what GNAT accepts beyond Ada 2012, and drivers rely on.

package Hooks with Preelaborate is
   type Hook is record
      Call : access function return Integer;
   end record;

   generic
      Value : Integer;
   package Fixed is
      function Make return Hook;
   end Fixed;

   generic
   procedure Put_Line;
end Hooks;

package body Hooks is
   package body Fixed is
      function Answer return Integer is (Value);
      function Make return Hook is (Call => Answer'Access);
      pragma Inline (Make);
   end Fixed;

   procedure Put_Line is
   begin
      null;
   end Put_Line;
end Hooks;

package Board is
   Revision : Integer := 1;
end Board;

with Hooks;
package Board.Callbacks renames Hooks;

with Hooks;
package Seven is new Hooks.Fixed (7);

with Ada.Text_IO;     use Ada.Text_IO;
with Board.Callbacks; use Board.Callbacks;
with Interfaces;
with Seven;
with System.Address_To_Access_Conversions;

procedure Driver_Idioms is
   type Register is new Interfaces.Unsigned_32 with Volatile, Full_Access_Only;
   pragma Inline (Shift_Left);
   Status : Register := 3;

   procedure Put_Line (First, Second : Integer) is
   begin
      Put_Line (First'Image & Second'Image);
   end Put_Line;

   Kibibyte : constant := 1_024;
   KiB      renames Kibibyte;
   Enabled  renames True;

   type Cell is record
      Value : Integer;
   end record
     with Preelaborable_Initialization;

   type Cell_Access is access all Cell;

   function Cell_At (Place : System.Address) return Cell_Access is
      package Conversions is new System.Address_To_Access_Conversions (Cell);
   begin
      return Cell_Access (Conversions.To_Pointer (Place));
   end Cell_At;

   Spare : aliased Cell := (Value => 2 * KiB);
   Wide  renames Interfaces.Integer_64 (Spare.Value);
begin
   Cell_At (Spare'Address).Value := 1;
   pragma Assert (Enabled and Spare.Value = 1 and Integer (Wide) = 2_048);
   Status := Shift_Left (Status, 2);
   Put_Line (Seven.Make.Call.all, Integer (Status));
end Driver_Idioms;
