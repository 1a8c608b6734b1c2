--  A balanced search tree of access values, with nodes from a free list.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Search_Tree is
   Seed  : Unsigned_32 := 31676 with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Node;
   type Link is access all Node;
   type Node is record
      Key         : Natural;
      Height      : Positive;
      Left, Right : Link;
   end record;

   Pool : array (1 .. 200) of aliased Node;
   Free : Link;
   Root : Link;

   function Height (Tree : Link) return Natural is (if Tree = null then 0 else Tree.Height);

   procedure Update (Tree : not null Link) is
   begin
      Tree.Height := 1 + Natural'Max (Height (Tree.Left), Height (Tree.Right));
   end Update;

   procedure Turn_Right (Tree : in out Link) is
      Pivot : constant Link := Tree.Left;
   begin
      Tree.Left := Pivot.Right;
      Pivot.Right := Tree;
      Update (Tree);
      Update (Pivot);
      Tree := Pivot;
   end Turn_Right;

   procedure Turn_Left (Tree : in out Link) is
      Pivot : constant Link := Tree.Right;
   begin
      Tree.Right := Pivot.Left;
      Pivot.Left := Tree;
      Update (Tree);
      Update (Pivot);
      Tree := Pivot;
   end Turn_Left;

   procedure Insert (Tree : in out Link; Key : Natural) is
   begin
      if Tree = null then
         Tree := Free;
         Free := Free.Left;
         Tree.all := (Key, 1, null, null);
         return;
      elsif Key < Tree.Key then
         Insert (Tree.Left, Key);
      elsif Key > Tree.Key then
         Insert (Tree.Right, Key);
      end if;
      Update (Tree);
      if Height (Tree.Left) > Height (Tree.Right) + 1 then
         if Height (Tree.Left.Left) < Height (Tree.Left.Right) then
            Turn_Left (Tree.Left);
         end if;
         Turn_Right (Tree);
      elsif Height (Tree.Right) > Height (Tree.Left) + 1 then
         if Height (Tree.Right.Right) < Height (Tree.Right.Left) then
            Turn_Right (Tree.Right);
         end if;
         Turn_Left (Tree);
      end if;
   end Insert;

   procedure Release (Tree : Link) is
   begin
      if Tree /= null then
         Release (Tree.Left);
         Sum := Sum * 31 + Unsigned_32 (Tree.Key + Tree.Height);
         Release (Tree.Right);
         Tree.Left := Free;
         Free := Tree;
      end if;
   end Release;
begin
   for Each of Pool loop
      Each.Left := Free;
      Free := Each'Access;
   end loop;
   for Round in 1 .. 8 loop
      for Count in Pool'Range loop
         Insert (Root, Random mod 1000);
      end loop;
      Release (Root);
      Root := null;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Search_Tree;
