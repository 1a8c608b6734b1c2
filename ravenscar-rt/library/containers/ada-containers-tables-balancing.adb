package body Ada.Containers.Tables.Balancing is
   pragma Suppress (All_Checks);

   function Opposite (Side : Field) return Field is (if Side = Left then Right else Left);

   function Height_Of (T : Table; N : Node; Side : Field) return Count_Type is
     (if Get (T, N, Side) = None then 0 else Get (T, Get (T, N, Side), Height));

   procedure Measure (T : Table; N : Node) is
   begin
      Set (T, N, Height, 1 + Count_Type'Max (Height_Of (T, N, Left), Height_Of (T, N, Right)));
   end Measure;

   procedure Adopt (T : Table; Above : Node; Side : Field; Child : Node) is
   begin
      if Above = None then
         T.Head.Root := Child;
      else
         Set (T, Above, Side, Child);
      end if;
      if Child /= None then
         Set (T, Child, Up, Above);
      end if;
   end Adopt;

   procedure Replace (T : Table; N, By : Node) is
      Above : constant Node := Get (T, N, Up);
   begin
      Adopt (T, Above, (if Above /= None and then Get (T, Above, Left) = N then Left else Right), By);
   end Replace;

   --  Lifts the child on that side into the place of N.
   procedure Rotate (T : Table; N : Node; Side : Field) is
      Child : constant Node := Get (T, N, Side);
   begin
      Replace (T, N, By => Child);
      Adopt (T, N, Side, Get (T, Child, Opposite (Side)));
      Adopt (T, Child, Opposite (Side), N);
      Measure (T, N);
      Measure (T, Child);
   end Rotate;

   procedure Rebalance (T : Table; From : Node) is
      N : Node := From;
   begin
      while N /= None loop
         declare
            Tall  : constant Field := (if Height_Of (T, N, Left) > Height_Of (T, N, Right) then Left else Right);
            Short : constant Field := Opposite (Tall);
            Child : constant Node := Get (T, N, Tall);
            Above : constant Node := Get (T, N, Up);
         begin
            if Height_Of (T, N, Tall) <= Height_Of (T, N, Short) + 1 then
               Measure (T, N);
            else
               if Height_Of (T, Child, Short) > Height_Of (T, Child, Tall) then
                  Rotate (T, Child, Short);
               end if;
               Rotate (T, N, Tall);
            end if;
            N := Above;
         end;
      end loop;
   end Rebalance;

   procedure Add (T : Table; N : Node) is
      Later : constant Node := Next (T, N);
   begin
      Set (T, N, Left, None);
      Set (T, N, Right, None);
      if Later /= None and then Get (T, Later, Left) = None then
         Adopt (T, Later, Left, N);
      else
         Adopt (T, Previous (T, N), Right, N);
      end if;
      Rebalance (T, N);
   end Add;

   procedure Remove (T : Table; N : Node) is
      Has_Both : constant Boolean := Get (T, N, Left) /= None and then Get (T, N, Right) /= None;
      Leaving  : constant Node := (if Has_Both then Next (T, N) else N);  --  It has at most one child
      Above    : constant Node := Get (T, Leaving, Up);
   begin
      Replace (T, Leaving, By => Node'Max (Get (T, Leaving, Left), Get (T, Leaving, Right)));
      if Has_Both then
         Replace (T, N, By => Leaving);
         Adopt (T, Leaving, Left, Get (T, N, Left));
         Adopt (T, Leaving, Right, Get (T, N, Right));
      end if;
      Rebalance (T, (if Above = N then Leaving else Above));
   end Remove;
end Ada.Containers.Tables.Balancing;
