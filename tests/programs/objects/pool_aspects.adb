--  A Storage_Size or Storage_Pool is evaluated once, also if it names what is declared after its type.
with Ada.Text_IO; use Ada.Text_IO;
with System.Storage_Elements; use System.Storage_Elements;
with System.Storage_Pools;

procedure Pool_Aspects is
   type Bump_Pool is new System.Storage_Pools.Root_Storage_Pool with record
      Space : Storage_Array (1 .. 64);
      Used  : Storage_Count := 0;
   end record;

   overriding procedure Allocate
     (Pool : in out Bump_Pool; Address : out System.Address; Size, Alignment : Storage_Count);

   overriding procedure Deallocate
     (Pool : in out Bump_Pool; Address : System.Address; Size, Alignment : Storage_Count) is null;

   overriding function Storage_Size (Pool : Bump_Pool) return Storage_Count is (Pool.Used);

   overriding procedure Allocate
     (Pool : in out Bump_Pool; Address : out System.Address; Size, Alignment : Storage_Count) is
   begin
      Address := Pool.Space (Pool.Used + 1)'Address;
      Pool.Used := Pool.Used + Size;
   end Allocate;

   type Sized is access Integer;
   Bytes : Storage_Count := 64;
   for Sized'Storage_Size use Bytes;

   type Pooled is access Integer with Storage_Pool => Pools (Chosen);
   Pools  : array (1 .. 2) of Bump_Pool;
   Chosen : Positive := 1;

   First  : constant Pooled := new Integer'(1);
   Second : Pooled;
begin
   Bytes := 0;
   Chosen := 2;
   Second := new Integer'(2);
   Put_Line (Storage_Count'Image (Pools (1).Used) & Storage_Count'Image (Pools (2).Used));
   Put_Line (Integer'Image (Sized'Storage_Size) & Integer'Image (Sized'(new Integer'(First.all + Second.all)).all));
end Pool_Aspects;
