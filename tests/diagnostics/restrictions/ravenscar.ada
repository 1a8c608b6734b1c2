pragma Profile (Ravenscar);

with Ada.Calendar;  --  ERROR: E13901
with Ada.Interrupts;

procedure Ravenscar is
   protected type Gate is
      entry Enter;
      entry Leave;  --  ERROR: E13901
   private
      Count : Natural := 0;
      Open  : Boolean := False;
   end Gate;

   protected body Gate is
      entry Enter when Count > 0 is  --  ERROR: E13901
      begin
         requeue Leave;  --  ERROR: E13901
      end Enter;

      entry Leave when Open is
      begin
         null;
      end Leave;
   end Gate;

   task type Server is
      entry Call;  --  ERROR: E13901
   end Server;

   task body Server is
   begin
      delay 1.0;  --  ERROR: E13901
   end Server;

   Local  : Gate;  --  ERROR: E13901
   Nested : Server;  --  ERROR: E13901
begin
   Ada.Interrupts.Detach_Handler (1);  --  ERROR: E13901
   abort Nested;  --  ERROR: E13901
   select  --  ERROR: E13901
      Local.Enter;
   else
      null;
   end select;
end Ravenscar;
