procedure Clauses is
   Outer : Integer;
   package Inner is
      for Outer'Size use 32;  --  ERROR: E13551
      for Inner.Outer'Size use 32;  --  ERROR: E13550
      Alias : Integer renames Outer;
      for Alias'Size use 32;  --  ERROR: E13553

      type Level is range 0 .. 7;
      for Level'First use 1;  --  ERROR: E13560
      Start : Level;
      for Level'Size use 8;  --  ERROR: E13505
      for Level use (1, 2);  --  ERROR: E13562

      type Secret is private;
      for Secret'Size use 8;  --  ERROR: E13506

      type Mode is (Off, Slow, Fast);
      for Mode use (Off => 0, Slow => 2, Fast => 1);  --  ERROR: E13564
      type Gear is (Low, High);
      for Gear use (Low => 1);  --  ERROR: E13565
      type Side is (Left, Right);
      for Side use (Left => 1, others => 2);  --  ERROR: E13563
      for Side use record end record;  --  ERROR: E13566

      type Register is record
         Ready, Busy, Error : Boolean;
      end record;
      for Register use record
         Ready at 0 range 0 .. 0;
         Ready at 0 range 1 .. 1;  --  ERROR: E13569
         Busy at -1 range 0 .. 0;  --  ERROR: E13568
         Done at 0 range 2 .. 2;  --  ERROR: E13567
      end record;

      procedure Reset (R : Register) is null;
      procedure Reset (M : Mode) is null;
      for Reset'Address use Outer'Address;  --  ERROR: E13561
      type Copy is new Register;
      pragma Pack (Copy);  --  ERROR: E13508
   private
      type Secret is new Boolean;
   end Inner;
begin
   null;
end Clauses;
