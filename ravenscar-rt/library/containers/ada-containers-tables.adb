with Ada.Containers.Tables.Balancing;
with Ada.Unchecked_Conversion;
with System.Storage_Elements; use System.Storage_Elements;

package body Ada.Containers.Tables is
   pragma Suppress (All_Checks);

   type Link_Access is access all Link;
   function To_Access is new Ada.Unchecked_Conversion (System.Address, Link_Access);

   Freed : constant Link := Link'Last;  --  In the To_Previous link of a node on the free list

   function Cell (T : Table; N : Node; F : Field) return Link_Access is
     (To_Access (T.Links + 4 * (Storage_Offset (N - 1) * Storage_Offset (T.Width) + Storage_Offset (F))));

   function Get (T : Table; N : Node; F : Field) return Node is (Node (Cell (T, N, F).all));

   procedure Set (T : Table; N : Node; F : Field; To : Node) is
   begin
      Cell (T, N, F).all := Link (To);
   end Set;

   function First (T : Table; Parent : Node := None) return Node is
     (if T.Form = Sequence then Node'Min (1, T.Head.Length)
      elsif Parent = None then T.Head.First
      else Get (T, Parent, Left));

   function Last (T : Table; Parent : Node := None) return Node is
     (if T.Form = Sequence then T.Head.Length elsif Parent = None then T.Head.Last else Get (T, Parent, Right));

   function Next (T : Table; N : Node) return Node is
     (if T.Form /= Sequence then Get (T, N, To_Next) elsif N < T.Head.Length then N + 1 else None);

   function Previous (T : Table; N : Node) return Node is
     (if T.Form = Sequence then N - 1 else Get (T, N, To_Previous));

   function Parent (T : Table; N : Node) return Node is (if T.Form = Branching then Get (T, N, Up) else None);

   function Depth (T : Table; N : Node) return Count_Type is
      Above : Node := N;
      Count : Count_Type := 1;
   begin
      while Above /= None loop
         Above := Parent (T, Above);
         Count := Count + 1;
      end loop;
      return Count;
   end Depth;

   function Successor (T : Table; N : Node; Within : Node := None) return Node is
      Done : Node := N;
   begin
      if T.Form /= Branching then
         return Next (T, N);
      elsif First (T, N) /= None then
         return First (T, N);
      end if;
      while Done /= Within and then Next (T, Done) = None loop
         Done := Parent (T, Done);
      end loop;
      return (if Done = Within then None else Next (T, Done));
   end Successor;

   function Is_Attached (T : Table; N : Node) return Boolean is
     (if T.Form = Sequence then N in 1 .. T.Head.Length
      else N in 1 .. T.Head.Used and then Cell (T, N, To_Previous).all /= Freed);

   function Spare (T : Table) return Node is
     (if T.Form = Sequence then T.Head.Length + 1 elsif T.Head.Free = None then T.Head.Used + 1 else T.Head.Free);

   --  Makes two siblings neighbours. None stands for the start or the end of their list.
   procedure Join (T : Table; Parent, Earlier, Later : Node) is
   begin
      if Earlier /= None then
         Set (T, Earlier, To_Next, Later);
      elsif Parent /= None then
         Set (T, Parent, Left, Later);
      else
         T.Head.First := Later;
      end if;
      if Later /= None then
         Set (T, Later, To_Previous, Earlier);
      elsif Parent /= None then
         Set (T, Parent, Right, Earlier);
      else
         T.Head.Last := Earlier;
      end if;
   end Join;

   procedure Link_In (T : Table; N, Before, Parent : Node) is
   begin
      Join (T, Parent, (if Before = None then Last (T, Parent) else Previous (T, Before)), N);
      Join (T, Parent, N, Before);
      if T.Form = Branching then
         Set (T, N, Up, Parent);
      end if;
   end Link_In;

   procedure Link_Out (T : Table; N : Node) is
   begin
      Join (T, Parent (T, N), Previous (T, N), Next (T, N));
   end Link_Out;

   function Bucket_Of (T : Table; Hash : Hash_Type) return Node is (Node (Hash mod Hash_Type (T.Capacity)) + 1);

   procedure Enter_Bucket (T : Table; N : Node) is
      Head : constant Node := Bucket_Of (T, Trait (T, N));
   begin
      Set (T, N, In_Bucket, Get (T, Head, Bucket));
      Set (T, Head, Bucket, N);
   end Enter_Bucket;

   procedure Leave_Bucket (T : Table; N : Node) is
      Holder : Link_Access := Cell (T, Bucket_Of (T, Trait (T, N)), Bucket);
   begin
      while Node (Holder.all) /= N loop
         Holder := Cell (T, Node (Holder.all), In_Bucket);
      end loop;
      Holder.all := Cell (T, N, In_Bucket).all;
   end Leave_Bucket;

   procedure Rehash (T : Table) is
      N : Node := T.Head.First;
   begin
      for Head in 1 .. T.Capacity loop
         Set (T, Head, Bucket, None);
      end loop;
      while N /= None loop
         Enter_Bucket (T, N);
         N := Next (T, N);
      end loop;
   end Rehash;

   procedure Attach (T : Table; Before : Node := None; Parent : Node := None; Hash : Hash_Type := 0) is
      N : constant Node := Spare (T);
   begin
      T.Head.Length := T.Head.Length + 1;
      if T.Form = Sequence then
         return;
      elsif T.Form = Hashed and then T.Head.Used = 0 then
         Rehash (T);  --  The buckets have not been emptied yet
      end if;
      if N = T.Head.Free then
         T.Head.Free := Next (T, N);
      else
         T.Head.Used := N;
      end if;
      Link_In (T, N, Before, Parent);
      case T.Form is
         when Hashed =>
            Cell (T, N, Hash_Value).all := Link (Hash);
            Enter_Bucket (T, N);
         when Ordered =>
            Balancing.Add (T, N);
         when Branching =>
            Join (T, N, None, None);
         when Sequence | Chain =>
            null;
      end case;
   end Attach;

   procedure Detach (T : Table; N : Node) is
   begin
      T.Head.Length := T.Head.Length - 1;
      if T.Form = Sequence then
         return;
      elsif T.Form = Hashed then
         Leave_Bucket (T, N);
      elsif T.Form = Ordered then
         Balancing.Remove (T, N);
      end if;
      Link_Out (T, N);
      Cell (T, N, To_Previous).all := Freed;
      Set (T, N, To_Next, T.Head.Free);
      T.Head.Free := N;
   end Detach;

   procedure Relink (T : Table; N, Before : Node; Parent : Node := None) is
   begin
      if N /= Before then
         Link_Out (T, N);
         Link_In (T, N, Before, Parent);
      end if;
   end Relink;

   function Trait (T : Table; N : Node) return Hash_Type is
     (case T.Form is
         when Hashed    => Hash_Type (Cell (T, N, Hash_Value).all),
         when Branching => Hash_Type (Depth (T, N)),
         when others    => 0);

   procedure Attach_Last (T : Table; Trait : Hash_Type) is
      Above : Node := None;
   begin
      if T.Form = Branching then
         for Level in 3 .. Trait loop
            exit when Last (T, Above) = None;
            Above := Last (T, Above);
         end loop;
      end if;
      Attach (T, Parent => Above, Hash => Trait);
   end Attach_Last;

   function Probe (T : Table; Hash : Hash_Type) return Node is
      N : Node := (if T.Head.Length = 0 then None else Get (T, Bucket_Of (T, Hash), Bucket));
   begin
      while N /= None and then not (Trait (T, N) = Hash and then Matches (N)) loop
         N := Get (T, N, In_Bucket);
      end loop;
      return N;
   end Probe;

   function Partition_Point (T : Table) return Node is
      N     : Node := T.Head.Root;
      Found : Node := None;
   begin
      while N /= None loop
         if Precedes (N) then
            N := Get (T, N, Right);
         else
            Found := N;
            N := Get (T, N, Left);
         end if;
      end loop;
      return Found;
   end Partition_Point;

   procedure Sort_Chain (T : Table) is
      --  Sorts the Count nodes that follow After, and returns the last of them. The chain is whole at every step.
      function Sort (After : Node; Count : Count_Type) return Node is
         function Start return Node is (if After = None then First (T) else Next (T, After));
      begin
         if Count = 1 then
            return Start;
         end if;
         declare
            Middle : constant Node := Sort (After, Count / 2);
            Beyond : constant Node := Next (T, Sort (Middle, Count - Count / 2));
            Low    : Node := Start;
            High   : Node := Next (T, Middle);
         begin
            while Low /= High and then High /= Beyond loop
               if Less (High, Low) then
                  Relink (T, High, Before => Low);
                  High := Next (T, Middle);
               else
                  Low := Next (T, Low);
               end if;
            end loop;
            return (if Beyond = None then Last (T) else Previous (T, Beyond));
         end;
      end Sort;

      Unused : constant Node := (if T.Head.Length = 0 then None else Sort (None, T.Head.Length));
   begin
      null;
   end Sort_Chain;
end Ada.Containers.Tables;
