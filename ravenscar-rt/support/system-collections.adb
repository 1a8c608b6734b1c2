with System.Exceptions;

package body System.Collections is

   --  A node's first word is the next node. Its second is the address of the word that designates it, or zero.
   Back_Offset    : constant := 4;
   Code_Offset    : constant := 8;
   Context_Offset : constant := 12;
   Node_Size      : constant := 16;

   --  What a collection holds from the start of its finalization.
   Closed : constant := 1;

   Finalize_Raised   : constant := 13;
   Allocation_Failed : constant := 14;

   type Finalizer is access procedure (Object, Context : Word) with Convention => C;

   procedure Check_Open (Collection : Word) is
   begin
      if Load (Collection) = Closed then
         Exceptions.Fail (Allocation_Failed);
      end if;
   end Check_Open;

   procedure Link (Holder, Node : Word) is
   begin
      Store (Holder, Node);
      if Node /= 0 then
         Store (Node + Back_Offset, Holder);
      end if;
   end Link;

   procedure Attach (Collection, Node, Code, Context : Word) is
      Previous : constant Word := Mask;
   begin
      Store (Node + Code_Offset, Code);
      Store (Node + Context_Offset, Context);
      Link (Node, Load (Collection));
      Link (Collection, Node);
      Unmask (Previous);
   end Attach;

   function Detach (Node : Word) return Boolean is
      Previous : constant Word := Mask;
      Holder   : constant Word := Load (Node + Back_Offset);
   begin
      if Holder /= 0 then
         Link (Holder, Load (Node));
         Store (Node + Back_Offset, 0);
      end if;
      Unmask (Previous);
      return Holder /= 0;
   end Detach;

   procedure Finalize_Object (Node : Word) is
      Code : Finalizer with Import, Address => To_Address (Node + Code_Offset);
   begin
      Code (Node + Node_Size, Load (Node + Context_Offset));
   end Finalize_Object;

   procedure Finalize (Collection : Word) is
      Remaining : aliased Word := 0 with Volatile;
      Node      : Word;
      Failed    : Boolean := False;
   begin
      if Load (Collection) /= Closed then
         Link (To_Word (Remaining'Address), Load (Collection));
         Store (Collection, Closed);
      end if;
      loop
         Node := Remaining;
         exit when Node = 0;
         begin
            if Detach (Node) then
               Finalize_Object (Node);
            end if;
         exception
            when others =>
               Failed := True;
         end;
      end loop;
      if Failed then
         Exceptions.Fail (Finalize_Raised);
      end if;
   end Finalize;

end System.Collections;
