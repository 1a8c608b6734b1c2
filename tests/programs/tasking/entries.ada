--  Entries with parameters, families, queues, 'Count, requeue, and exceptions in bodies and barriers.

package Desks is
   type Lane is (Slow, Fast);

   protected type Desk is
      entry Take (Lane) (Name : String; Ticket : out Natural; Visits : in out Natural);
      entry Redirect (Name : String; Ticket : out Natural; Visits : in out Natural);
      entry Forward (Name : String; Ticket : out Natural; Visits : in out Natural);
      entry Reject;
      entry Divide;
      procedure Open (Which : Lane);
      procedure Set_Divisor (Value : Integer);
      function Waiting (Which : Lane) return Natural;
   private
      Opened  : Lane := Slow;
      Is_Open : Boolean := False;
      Next    : Natural := 1;
      Divisor : Integer := 1;
   end Desk;

   Front, Back : Desk;

   task type Customer (Number : Positive);
   First  : Customer (1);
   Second : Customer (2);
   Third  : Customer (3);
   Fourth : Customer (4);
   Fifth  : Customer (5);
end Desks;

with Ada.Text_IO; use Ada.Text_IO;

package body Desks is
   protected body Desk is
      entry Take (for L in Lane) (Name : String; Ticket : out Natural; Visits : in out Natural)
        when Is_Open and then L = Opened is
      begin
         Put_Line ("serving" & Name & " in " & Lane'Image (L));
         Ticket := Next;
         Next := Next + 1;
         Visits := Visits + 1;
      end Take;

      entry Redirect (Name : String; Ticket : out Natural; Visits : in out Natural) when True is
      begin
         Visits := Visits + 10;
         requeue Take (Fast);
      end Redirect;

      entry Forward (Name : String; Ticket : out Natural; Visits : in out Natural) when True is
      begin
         Visits := Visits + 100;
         requeue Back.Redirect;
      end Forward;

      entry Reject when True is
      begin
         raise Tasking_Error;
      end Reject;

      entry Divide when 10 / Divisor = 5 is
      begin
         null;
      end Divide;

      procedure Open (Which : Lane) is
      begin
         Is_Open := True;
         Opened := Which;
      end Open;

      procedure Set_Divisor (Value : Integer) is
      begin
         Divisor := Value;
      end Set_Divisor;

      function Waiting (Which : Lane) return Natural is (Take (Which)'Count);
   end Desk;

   task body Customer is
      Name   : constant String := Integer'Image (Number);
      Ticket : Natural;
      Visits : Natural := 0;
   begin
      delay 0.001 * Number;
      case Number is
         when 1 | 2  => Front.Take (Slow) (Name, Ticket, Visits);
         when 3      => Front.Redirect (Name, Ticket, Visits);
         when 4      => Front.Forward (Name, Ticket, Visits);
         when others => Front.Divide;
      end case;
      Put_Line ("customer" & Name & " got" & Integer'Image (Ticket) & " after" & Integer'Image (Visits));
   exception
      when Program_Error =>
         Put_Line ("customer" & Name & " met a failed barrier");
   end Customer;
end Desks;

with Ada.Text_IO; use Ada.Text_IO;
with Desks;       use Desks;

procedure Entries is
begin
   delay 0.01;
   Put_Line (Front.Waiting (Slow)'Img & Front.Waiting (Fast)'Img & Back.Waiting (Fast)'Img);
   Front.Open (Fast);
   Front.Open (Slow);
   Back.Open (Fast);
   Front.Set_Divisor (0);
   begin
      Front.Reject;
   exception
      when Tasking_Error =>
         Put_Line ("rejected");
   end;
   pragma Assert (First'Callable and not First'Terminated);
   delay 0.01;
   pragma Assert (First'Terminated and not Fifth'Callable);
end Entries;
