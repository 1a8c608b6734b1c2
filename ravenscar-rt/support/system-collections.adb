with Ada.Unchecked_Conversion;
with System.Exceptions;

package body System.Collections is

   --  A node's first word is the next node. Its second is the address of the word that designates it, or zero.
   Back_Offset    : constant := 4;
   Code_Offset    : constant := 8;
   Context_Offset : constant := 12;
   Node_Size      : constant := 16;

   --  Every code address has this bit, so a node can clear it to mark a coextension.
   Thumb_Bit : constant Word := 1;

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

   procedure Attach (Collection, Node, Code, Context : Word; Is_Coextension : Boolean) is
      Previous : constant Word := Mask;
   begin
      Store (Node + Code_Offset, (if Is_Coextension then Code and not Thumb_Bit else Code));
      Store (Node + Context_Offset, Context);
      Link (Node, Load (Collection));
      Link (Collection, Node);
      Unmask (Previous);
   end Attach;

   --  An object's coextensions were attached just before it.
   function Owns (Node, Part : Word) return Boolean is
      Previous : constant Word := Mask;
      Older    : Word := (if Load (Node + Back_Offset) = 0 then 0 else Load (Node));
      Found    : Boolean := False;
   begin
      while not Found and then Older /= 0 and then (Load (Older + Code_Offset) and Thumb_Bit) = 0 loop
         Found := Older = Part;
         Older := Load (Older);
      end loop;
      Unmask (Previous);
      return Found;
   end Owns;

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
      function To_Finalizer is new Ada.Unchecked_Conversion (Word, Finalizer);
      Code : constant Finalizer := To_Finalizer (Load (Node + Code_Offset) or Thumb_Bit);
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
