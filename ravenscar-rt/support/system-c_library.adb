with System.Console;
with System.Heap;
with System.Memory_Operations;
with System.Startup;

package body System.C_Library is
   pragma Suppress (All_Checks);

   Strictest_Alignment : constant := 8;

   function Allocate (Size : Word) return Word is
   begin
      return (if Size >= Heap.Size_Limit then 0 else Heap.Try_To_Allocate (Size, Strictest_Alignment));
   end Allocate;

   function Allocate_Zeros (Count, Size : Word) return Word is
      Bytes  : constant Long_Word := Long_Word (Count) * Long_Word (Size);
      Result : constant Word := (if High (Bytes) /= 0 then 0 else Allocate (Low (Bytes)));
   begin
      return (if Result = 0 then 0 else Memory_Operations.Fill (Result, 0, Low (Bytes)));
   end Allocate_Zeros;

   function Reallocate (Location, Size : Word) return Word is
      Result : Word := Allocate (Size);
   begin
      if Result /= 0 and then Location /= 0 then
         Result := Memory_Operations.Copy (Result, Location, Word'Min (Size, Heap.Size_Of (Location)));
         Heap.Deallocate (Location);
      end if;
      return Result;
   end Reallocate;

   procedure Free (Location : Word) is
   begin
      Heap.Deallocate (Location);
   end Free;

   procedure Newlib_Free (Context, Location : Word) is
   begin
      Free (Location);
   end Newlib_Free;

   function GNAT_Allocate (Size : Word) return Word is (Heap.Allocate (Size, Strictest_Alignment));

   procedure GNAT_Free (Location : Word) is
   begin
      Heap.Deallocate (Location);
   end GNAT_Free;

   function Length (Text : Word) return Word is
      Next : Word := Text;
   begin
      while Load_Byte (Next) /= 0 loop
         Next := Next + 1;
      end loop;
      return Next - Text;
   end Length;

   procedure Stop is
   begin
      Startup.Halt (134);
   end Stop;

   procedure Leave (Status : Word) is
   begin
      Startup.Halt (Status);
   end Leave;

   function Write (File, Buffer, Size : Word) return Word is
      Text : String (1 .. Natural (Size)) with Import, Address => To_Address (Buffer);
   begin
      Console.Put (Text);
      return Size;
   end Write;

end System.C_Library;
