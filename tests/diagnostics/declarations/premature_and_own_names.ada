procedure Premature_And_Own_Names is
   type Level is range 1 .. 4 with Default_Value => Level'Last;  --  ERROR: E13516
   type Gain is range 1 .. 4 with Default_Value => 4;

   package Nodes is
      type Node is tagged;
      function Weight (N : access Node) return Integer is (0);
      Any   : access Node'Class;
      Early : Integer := Weight (Any);  --  ERROR: E03741
      type Node is tagged null record;

      type Owner;
      type Part (Whole : access Owner) is limited null record;
      type Owner is limited record
         Good : Part (Owner'Access);
         Bad  : Part (Nodes.Owner'Access);  --  ERROR: E03714
      end record;

      type Source is interface;
      procedure Poll (S : Source) is abstract;
   end Nodes;

   package Sensors is
      type Sensor is abstract new Nodes.Source with private;
   private
      type Sensor is new Nodes.Source with null record;
      package Aliases is
         procedure Sample (S : Sensor) renames Poll;  --  ERROR: E08704
      end Aliases;
   end Sensors;

   package No_Heap is
      pragma Default_Storage_Pool (null);
      type Cell is record
         Value : access Integer;
      end record;
   end No_Heap;
   Cell : No_Heap.Cell := (Value => new Integer);  --  ERROR: E04332

   subtype Pair is String (1 .. 2);
   function Parse (Text : Pair := (others => '1')) return Integer renames Integer'Value;  --  ERROR: E04336

   protected Counter is
      not overriding procedure Step;
   end Counter;

   protected body Counter is
      not overriding procedure Step is null;  --  ERROR: E08118
   end Counter;

   task type Worker;
   type Helper is new Worker;
   Where : constant Boolean := Helper'Address'Size > 0;  --  ERROR: E04358

   task body Worker is
      Same : Boolean := Worker'(Worker)'Callable;  --  ERROR: E08115
   begin
      null;
   end Worker;
begin
   null;
end Premature_And_Own_Names;
