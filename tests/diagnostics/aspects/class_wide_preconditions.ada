package Pumps is
   type Pump is tagged null record;
   function Is_Primed (P : Pump) return Boolean is (True);
   procedure Start (P : Pump) with Import, Pre'Class => Is_Primed (P);
   procedure Stop (P : Pump) is null;

   type Startable is interface;
   function Is_Ready (S : Startable) return Boolean is abstract;
   procedure Start (S : Startable) is abstract with Pre'Class => Is_Ready (S);

   type Sealed is tagged private;
private
   type Sealed is tagged null record with Type_Invariant'Class => True;  --  ERROR: E07511
end Pumps;

with Pumps; use Pumps;
package Plant is
   type Both is new Pump and Startable with null record;  --  ERROR: E03770
   overriding function Is_Ready (B : Both) return Boolean is (True);

   type Later is abstract new Pump and Startable with null record;

   type Careless is new Pump with null record;
   procedure Run (P : Careless) is null;
   overriding procedure Start (P : Careless) renames Run;  --  ERROR: E06711
   overriding procedure Stop (P : Careless) renames Run;

   type Careful is new Pump with null record;
   procedure Run (P : Careful) is null with Pre'Class => Is_Primed (P);
   overriding procedure Start (P : Careful) renames Run;

   type Completed is new Pump with null record;
   procedure Run (P : Completed) is null;
   overriding procedure Start (P : Completed);
   overriding procedure Start (P : Completed) renames Run;

   generic
      type Base is tagged private;
   package Guarded is
      type Mixed is new Base with null record;
      procedure Stop (M : Mixed) is null with Pre'Class => False;
   end Guarded;

   package Guarded_Pumps is new Guarded (Pump);  --  ERROR: E06514
end Plant;
