--  Nested subprograms that are called with C's convention still reach the main subprogram's variables.
with Ada.Text_IO;  use Ada.Text_IO;
with Interfaces.C; use Interfaces.C;

procedure Foreign_Callbacks is
   type Callback is access procedure (Step : int; Sum : in out int) with Convention => C;
   Calls : Natural := 0;

   procedure Add (Step : int; Sum : in out int) with Convention => C;
   procedure Add (Step : int; Sum : in out int) is
   begin
      Calls := Calls + 1;
      Sum := Sum + Step;
   end Add;

   procedure Count with Export, Convention => C, External_Name => "count_a_call";
   procedure Count is
   begin
      Calls := Calls + 10;
   end Count;

   procedure Imported with Import, Convention => C, External_Name => "count_a_call";

   Action : Callback := Add'Access with Volatile;
   Total  : int := 1;
begin
   Action (2, Total);
   Add (4, Total);
   Imported;
   Put_Line (int'Image (Total) & Integer'Image (Calls));
end Foreign_Callbacks;
