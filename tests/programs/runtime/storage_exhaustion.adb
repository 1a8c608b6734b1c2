--  Running out of stack, heap or secondary stack raises Storage_Error, and the program can go on.

with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Storage_Exhaustion is
   type Node;
   type Node_Access is access Node;
   type Node is record
      Next    : Node_Access;
      Padding : String (1 .. 10_000);
   end record;
   procedure Free is new Ada.Unchecked_Deallocation (Node, Node_Access);

   function Depth (Level : Natural) return Natural is
      Local : String (1 .. 200) := (others => 'x') with Volatile;
   begin
      return Depth (Level + 1) + Character'Pos (Local (Level mod 200 + 1));
   end Depth;

   function Blanks (Length : Natural) return String is (1 .. Length => ' ');

   function Fill_Heap return Natural is
      First, Added : Node_Access;
      Count        : Natural := 0;
   begin
      loop
         Added := new Node;
         Added.Next := First;
         First := Added;
         Count := Count + 1;
      end loop;
   exception
      when Storage_Error =>
         while First /= null loop
            Added := First;
            First := First.Next;
            Free (Added);
         end loop;
         return Count;
   end Fill_Heap;

   Length : Natural := 50_000_000 with Volatile;
   Count  : constant Natural := Fill_Heap;
begin
   pragma Assert (Count > 0 and then abs (Fill_Heap - Count) <= 1);
   begin
      Put_Line (Natural'Image (Depth (0)));
   exception
      when Storage_Error =>
         Put_Line ("stack");
   end;
   begin
      Put_Line (Blanks (Length));
   exception
      when Storage_Error =>
         Put_Line ("secondary stack");
   end;
end Storage_Exhaustion;
