with Shapes; use Shapes;

procedure Tour is
   Spot  : Point := (3, 4);
   Disc  : Figure := (True, Green, 1.5);
   Title : Label := (5, "hello", '!');
   Level : Volts := 2.625;
   Seen  : Flags := (Green => True, others => False);
   Table : Grid := ((1, 2), (3, 4));
   List  : Link := new Node'(1, new Node'(2, null));
   Name  : access String := new String'("pointed");
   pragma Unreferenced (Disc, Title, Level, Seen, Table, List, Name);

   procedure Step (Distance : Integer) is
   begin
      Move (Spot, Distance, "because");
   end Step;
begin
   for Index in 10 .. 11 loop
      Step (Index);
   end loop;
end Tour;
