procedure Derivation is
   package Types is
      type Root is tagged null record;
      type Sized (N : Integer) is null record;
      type Small (N : Positive) is null record;
      type Plain is interface;
      type Shared is synchronized interface;
      type Active is task interface;
      type Passive is protected interface;
      type Hidden is private;
      type Early is new Hidden;  --  ERROR: E03120
      type Both is synchronized new Active and Passive with private;  --  ERROR: E03730
      type Odd is synchronized new Root with private;  --  ERROR: E07702

      package Inner is
         type Quiet is private;
      private
         type Quiet is tagged null record;
      end Inner;
   private
      type Hidden is null record;
      type Both is new Missing;  --  ERROR: E08102
      type Odd is new Missing;  --  ERROR: E08102
   end Types;
   use Types;

   type A is new Root;  --  ERROR: E03720
   type B is new Integer with null record;  --  ERROR: E03721
   type C is limited new Root with null record;  --  ERROR: E03722
   type D (M : Integer) is new Sized;  --  ERROR: E03723
   type E (M : Integer) is new Sized (1);  --  ERROR: E03724
   type F (M : Integer) is new Small (M);  --  ERROR: E03725
   type G is limited new Shared with null record;  --  ERROR: E03726
   type H is limited interface and Plain;  --  ERROR: E03728
   type I is protected interface and Active;  --  ERROR: E03729
   type J is new Root'Class with null record;  --  ERROR: E03121
   type K is new Root and Sized with null record;  --  ERROR: E03122

   generic
      type Parent is tagged private;
   procedure Extend;

   procedure Extend is
      type Child is new Parent with null record;  --  ERROR: E03727
   begin
      null;
   end Extend;
begin
   null;
end Derivation;
