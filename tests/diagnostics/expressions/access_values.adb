procedure Access_Values is
   package Types is
      type Root is tagged null record;
      procedure Join (Left, Right : Root) is null;
      type Figure is abstract tagged null record;
      function Unit return Figure is abstract;
   end Types;
   use Types;

   type General is access all Integer;
   type Pooled is access Integer;
   type Fixed is access constant Integer;
   type Empty is access Integer with Storage_Size => 0;
   type Any_Root is access all Root'Class;
   type Action is access procedure;
   type Text is access String;
   type Holder (Item : access Integer) is null record;
   type Holder_Access is access Holder;
   type Cell (Full : Boolean := True) is record
      case Full is
         when True  => Value : aliased Integer;
         when False => null;
      end case;
   end record;
   type Row is array (1 .. 2) of Integer;
   type Aliased_Row is array (1 .. 2) of aliased Integer;
   type Later;
   type Later_Access is access Later;
   Early : Later_Access := new Later;  --  ERROR: E03315
   type Later is null record;

   Plain   : Integer := 0;
   Shared  : aliased Integer := 0;
   Bound   : aliased constant Integer := 0;
   Small   : aliased Natural := 0;
   Mutable : Cell;
   One     : Root;
   Any     : Root'Class := One;
   Numbers : Row;
   G       : General;
   P       : Pooled;
   F       : Fixed;
   Anon    : access Float;
   Indirect : access General;

   procedure Keep (Item : aliased Integer) is null;
   procedure Fill (Item : out Aliased_Row) is null;
   function Copy (Item : aliased Integer) return Integer is (Item);

   Value : Integer renames Mutable.Value;  --  ERROR: E08305
   Three : Integer renames Integer'Last;  --  ERROR: E08304
   View  : Root renames Any;  --  ERROR: E08306
begin
   G := Plain'Access;  --  ERROR: E03316
   P := Shared'Access;  --  ERROR: E03317
   G := Bound'Access;  --  ERROR: E03318
   G := Mutable.Value'Access;  --  ERROR: E03319
   G := Small'Access;  --  ERROR: E03320
   G := Integer'Access;  --  ERROR: E03323
   F := new Integer;  --  ERROR: E04328
   Indirect := new not null General;  --  ERROR: E04329
   G := new Integer range 1 .. 2;  --  ERROR: E04361
   Keep (Plain);  --  ERROR: E06306
   Keep (Small);  --  ERROR: E06307
   Fill (Aliased_Row (Numbers));  --  ERROR: E04317
   Join (One, Any);  --  ERROR: E03302
   One := Any;  --  ERROR: E03304
   Any := One;  --  ERROR: E05317
   Join (One, (if Plain = 0 then One else One));
   Join (Any, (if Plain = 0 then Any else One));  --  ERROR: E04362
   if Anon = G then  --  ERROR: E04320
      null;
   end if;
   declare
      Local : aliased Integer := 0;
      Inner : access Integer := Local'Access;
      type Child is new Root with null record;
      procedure Nested is null;
      Handler : Action := Nested'Access;  --  ERROR: E03322
      Object  : Any_Root := new Child;  --  ERROR: E04330
      Held    : Holder_Access := new Holder (Local'Access);  --  ERROR: E04331
      Nothing : Empty := new Integer;  --  ERROR: E04332
      Shape   : Figure'Class := Unit;  --  ERROR: E03303
   begin
      G := Local'Access;  --  ERROR: E03321
      G := Inner;  --  ERROR: E04322
      G := new Integer'(Copy (Local));  --  ERROR: E06324
   end;
end Access_Values;
