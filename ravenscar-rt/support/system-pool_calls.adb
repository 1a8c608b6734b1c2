with System.Heap;
with System.Machine;

package body System.Pool_Calls is

   function Allocate_In (Pool : Pool_Access; Size, Alignment : Storage_Count) return Address is
      Location : Address;
   begin
      Allocate (Pool.all, Location, Size, Alignment);
      return Location;
   end Allocate_In;

   procedure Deallocate_In (Pool : Pool_Access; Location : Address; Size, Alignment : Storage_Count) is
   begin
      Deallocate (Pool.all, Location, Size, Alignment);
   end Deallocate_In;

   function Size_Of (Pool : Pool_Access) return Storage_Count is
   begin
      return Storage_Size (Pool.all);
   end Size_Of;

   overriding procedure Allocate
     (Pool : in out Standard_Pool; Location : out Address; Size, Alignment : Storage_Count) is
   begin
      Location := Machine.To_Address (Heap.Allocate (Machine.Word (Size), Machine.Word (Alignment)));
   end Allocate;

   overriding procedure Deallocate
     (Pool : in out Standard_Pool; Location : Address; Size, Alignment : Storage_Count) is
   begin
      Heap.Deallocate (Machine.To_Word (Location));
   end Deallocate;

   overriding function Storage_Size (Pool : Standard_Pool) return Storage_Count is
   begin
      return Storage_Count (Heap.Capacity);
   end Storage_Size;

end System.Pool_Calls;
