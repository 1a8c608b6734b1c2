--  As with GNAT, an object need not keep its invariant once a private Finalize has taken it apart.

with Ada.Finalization;

procedure Finalized_Invariant is
   package Handles is
      type Handle is new Ada.Finalization.Controlled with private;

      Closed : Natural := 0;
   private
      type Handle is new Ada.Finalization.Controlled with record
         Is_Open : Boolean := True;
      end record
        with Type_Invariant => Handle.Is_Open;

      overriding procedure Finalize (Item : in out Handle);
   end Handles;

   package body Handles is
      overriding procedure Finalize (Item : in out Handle) is
      begin
         Item.Is_Open := False;
         Closed := Closed + 1;
      end Finalize;
   end Handles;
begin
   declare
      Item : Handles.Handle with Unreferenced;
   begin
      null;
   end;
   pragma Assert (Handles.Closed = 1);
end Finalized_Invariant;
