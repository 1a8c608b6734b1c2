--  Every controlled object that was initialised is finalized once, whichever way its master is left.

with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Finalization_Paths is
   package Tracked is
      Alive     : Integer := 0;
      Remaining : Integer := Integer'Last;
      Verbose   : Boolean := False;

      type Object is new Ada.Finalization.Controlled with record
         Name : Character := '?';
      end record;
      overriding procedure Initialize (X : in out Object);
      overriding procedure Adjust (X : in out Object);
      overriding procedure Finalize (X : in out Object);
   end Tracked;

   package body Tracked is
      overriding procedure Initialize (X : in out Object) is
      begin
         Remaining := Remaining - 1;
         if Remaining < 0 then
            raise Tasking_Error;
         end if;
         Alive := Alive + 1;
      end Initialize;

      overriding procedure Adjust (X : in out Object) is
      begin
         Alive := Alive + 1;
      end Adjust;

      overriding procedure Finalize (X : in out Object) is
      begin
         Alive := Alive - 1;
         if Verbose then
            Put (X.Name);
         end if;
      end Finalize;
   end Tracked;
   use Tracked;

   type Row is array (Positive range <>) of Object;
   type Holder (Full : Boolean := True) is record
      First : Object;
      case Full is
         when True => Rest : Row (1 .. 3);
         when False => null;
      end case;
   end record;

   procedure Report (Step : String) is
   begin
      Put_Line (" " & Step & Integer'Image (Alive));
      Verbose := False;
   end Report;

   function Copy (X : Object'Class) return Object'Class is (X);
begin
   declare
      H : Holder;
      X : Object;
   begin
      H.First.Name := 'a';
      H.Rest (1).Name := 'b';
      H.Rest (2).Name := 'c';
      X.Name := 'x';
      H.Rest (2 .. 3) := H.Rest (1 .. 2);
      Report ("built");
      Verbose := True;
   end;
   Report ("in reverse");

   for Limit in 0 .. 8 loop
      Remaining := Limit;
      begin
         declare
            Pair : array (1 .. 2) of Holder;
         begin
            Pair (1) := (Full => False, First => Pair (2).First);
         end;
      exception
         when Tasking_Error =>
            Put (Integer'Image (Alive));
      end;
   end loop;
   Remaining := Integer'Last;
   Report ("after failures");

   declare
      type Pointer is access Object'Class;
      procedure Free is new Ada.Unchecked_Deallocation (Object'Class, Pointer);
      P : Pointer := new Object;
      Q : constant Pointer := new Object'Class'(Copy (P.all));
   begin
      P.Name := 'p';
      Q.Name := 'q';
      Verbose := True;
      Free (P);
      Put ('|');
   end;
   Report ("collection");
end Finalization_Paths;
