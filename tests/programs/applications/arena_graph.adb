--  Shortest paths in a graph whose edges come from a storage pool of its own.
with Ada.Text_IO;             use Ada.Text_IO;
with System.Storage_Elements; use System.Storage_Elements;
with System.Storage_Pools;

procedure Arena_Graph is
   package Arenas is
      type Arena (Size : Storage_Count) is new System.Storage_Pools.Root_Storage_Pool with record
         Space  : Storage_Array (1 .. Size);
         Used   : Storage_Count := 0;
         Blocks : Natural := 0;
      end record;
      overriding procedure Allocate (Pool : in out Arena; Start : out System.Address; Size, Align : Storage_Count);
      overriding procedure Deallocate
        (Pool : in out Arena; Start : System.Address; Size, Align : Storage_Count) is null;
      overriding function Storage_Size (Pool : Arena) return Storage_Count is (Pool.Size);
   end Arenas;

   package body Arenas is
      overriding procedure Allocate (Pool : in out Arena; Start : out System.Address; Size, Align : Storage_Count) is
         Free    : constant System.Address := Pool.Space'Address + Pool.Used;
         Padding : constant Storage_Count := (Align - Free mod Align) mod Align;
      begin
         if Pool.Used + Padding + Size > Pool.Size then
            raise Storage_Error;
         end if;
         Start := Free + Padding;
         Pool.Used := Pool.Used + Padding + Size;
         Pool.Blocks := Pool.Blocks + 1;
      end Allocate;
   end Arenas;

   Pool : Arenas.Arena (512);
   type Town is (Ayr, Bath, Cork, Deal, Ely, Fife);
   type Road;
   type Roads is access Road with Storage_Pool => Pool;
   type Road is record
      To    : Town;
      Miles : Positive;
      Next  : Roads;
   end record;
   From : array (Town) of Roads;

   procedure Join (A, B : Town; Miles : Positive) is
   begin
      From (A) := new Road'(B, Miles, From (A));
      From (B) := new Road'(A, Miles, From (B));
   end Join;

   type Town_Set is array (Town) of Boolean with Pack;
   Open     : Town_Set := (Ayr => True, others => False);
   Closed   : Town_Set := (others => False);
   Distance : array (Town) of Natural := (Ayr => 0, others => Natural'Last);
   Via      : array (Town) of Town := (others => Ayr);

   function Path (To : Town) return String is ((if To = Ayr then "" else Path (Via (To)) & '>') & Town'Image (To));
begin
   Join (Ayr, Bath, 7);
   Join (Ayr, Cork, 9);
   Join (Ayr, Fife, 14);
   Join (Bath, Deal, 15);
   Join (Cork, Deal, 11);
   Join (Cork, Fife, 2);
   Join (Fife, Ely, 9);
   while Open /= (Town => False) loop
      for Here in Town loop
         if Open (Here) and then (for all Other in Town => (if Open (Other) then Distance (Other) >= Distance (Here)))
         then
            declare
               Each : Roads := From (Here);
            begin
               while Each /= null loop
                  if Distance (Here) + Each.Miles < Distance (Each.To) then
                     Distance (Each.To) := Distance (Here) + Each.Miles;
                     Via (Each.To) := Here;
                     Open (Each.To) := True;
                  end if;
                  Each := Each.Next;
               end loop;
            end;
            Closed (Here) := True;
            Open := Open and not Closed;
         end if;
      end loop;
   end loop;
   for Goal in Bath .. Fife loop
      Put_Line (Path (Goal) & Integer'Image (Distance (Goal)));
   end loop;
   Put_Line (Integer'Image (Pool.Blocks) & Integer'Image (Roads'Storage_Size));
   loop
      Join (Ely, Ely, 1);
   end loop;
exception
   when Storage_Error =>
      Put_Line ("arena full");
end Arena_Graph;
