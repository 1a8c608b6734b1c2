--  A caller that is queued on a protected object gets Program_Error when the object ceases to exist (RM 9.4(20)).

package Gates is
   type Barrier is limited interface;
   procedure Pass (Item : in out Barrier) is abstract;
   type Barrier_Access is access all Barrier'Class;

   protected type Gate is new Barrier with
      entry Pass;
   private
      Is_Open : Boolean := False;
   end Gate;

   protected Orders is
      procedure Give (Item : Barrier_Access);
      entry Take (Item : out Barrier_Access);
   private
      Next     : Barrier_Access;
      Has_Next : Boolean := False;
   end Orders;

   task Visitor with Priority => 130, Storage_Size => 1_024;
end Gates;

with Ada.Text_IO;

package body Gates is
   protected body Gate is
      entry Pass when Is_Open is
      begin
         null;
      end Pass;
   end Gate;

   protected body Orders is
      procedure Give (Item : Barrier_Access) is
      begin
         Next := Item;
         Has_Next := True;
      end Give;

      entry Take (Item : out Barrier_Access) when Has_Next is
      begin
         Item := Next;
         Has_Next := False;
      end Take;
   end Orders;

   task body Visitor is
      Target : Barrier_Access;
   begin
      loop
         Orders.Take (Target);
         exit when Target = null;
         begin
            Target.Pass;
         exception
            when Program_Error =>
               Ada.Text_IO.Put_Line ("turned away");
         end;
      end loop;
   end Visitor;
end Gates;

with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
with Gates;       use Gates;

procedure Vanishing_Objects is
   procedure Free is new Ada.Unchecked_Deallocation (Barrier'Class, Barrier_Access);

   type Row is array (1 .. 2) of aliased Gate;
   type Wall is record
      Doors : Row;
   end record;

   On_Heap  : Barrier_Access := new Gate;
   Collapse : exception;
begin
   Orders.Give (On_Heap);
   Put_Line ("freeing");
   Free (On_Heap);

   declare
      Local : Wall;
   begin
      Orders.Give (Local.Doors (2)'Unchecked_Access);
      Put_Line ("leaving");
      raise Collapse;
   end;
exception
   when Collapse =>
      Put_Line ("collapsed");
      Orders.Give (null);
end Vanishing_Objects;
