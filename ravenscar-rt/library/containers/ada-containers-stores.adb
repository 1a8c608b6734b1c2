with Ada.Containers.Tampering;
with Ada.Unchecked_Deallocation;
with System;

package body Ada.Containers.Stores is

   function Default return Object is
   begin
      return Result : Object;
   end Default;

   package body Bounded is
      package body Types is
         function Table_Of (Object : Store'Class) return Table is
           (Own.Table_Of (Object.Head'Unrestricted_Access, Object.Nodes));
      end Types;

      function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Store is
      begin
         return Result : Store (Capacity);
      end Empty;

      function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Hashed_Store is
      begin
         return Result : Hashed_Store (Capacity, Modulus);
      end Empty;

      procedure Reserve (Object : in out Store; Capacity : Count_Type) is
      begin
         if Capacity > Object.Capacity then
            raise Capacity_Error with "the container is too small";
         end if;
      end Reserve;

      procedure Reserve (Object : in out Hashed_Store; Capacity : Count_Type) is
      begin
         Reserve (Store (Object), Capacity);
      end Reserve;
   end Bounded;

   package body Unbounded is
      procedure Free is new Ada.Unchecked_Deallocation (Own.Block, Block_Access);

      package body Types is
         function Contents_Of (Object : Store'Class) return not null access Contents is
           (Object.Part'Unrestricted_Access);
      end Types;

      overriding procedure Adjust (Object : in out Contents) is
         Original : constant Block_Access := Object.Nodes;
         Head     : constant Header := Object.Head;
      begin
         --  The copy is empty until it has been made, since that may fail.
         Object.Nodes := null;
         Object.Head := (others => <>);
         if Head.Length > 0 then
            Object.Nodes := new Own.Block'(Original.all);
            Object.Head := Head;
            Object.Head.Owner := System.Null_Address;
         end if;
      end Adjust;

      overriding procedure Finalize (Object : in out Contents) is
      begin
         Tampering.Check_Cursors (Object.Head'Unchecked_Access);
         Object.Head := (others => <>);
         Free (Object.Nodes);
      end Finalize;

      function Empty (Capacity : Count_Type; Modulus : Hash_Type := 0) return Store is
      begin
         return Result : Store do
            Reserve (Result, Capacity);
         end return;
      end Empty;

      function Table_Of (Object : Store) return Table is
         Part : Contents renames Types.Contents_Of (Object).all;
      begin
         if Part.Nodes = null then
            return (Form, Own.Width, 0, Part.Head'Unchecked_Access, others => System.Null_Address);
         end if;
         return Own.Table_Of (Part.Head'Unchecked_Access, Part.Nodes.all);
      end Table_Of;

      procedure Grow (Part : in out Contents; Old : Table; Capacity : Count_Type) is
         Nodes : Block_Access := new Own.Block (Capacity);
         Grown : constant Table := Own.Table_Of (Old.Head, Nodes.all);
      begin
         for N in 1 .. Count_Type'Max (Part.Head.Used, Part.Head.Length) loop
            Nodes.Links (N) := Part.Nodes.Links (N);
            Keys.Move (Grown.Keys, N, Old.Keys, N);
            Items.Move (Grown.Items, N, Old.Items, N);
         end loop;
         if Form = Hashed then
            Rehash (Grown);
         end if;
         Free (Part.Nodes);
         Part.Nodes := Nodes;
      exception
         when others =>
            Free (Nodes);
            raise;
      end Grow;

      --  Growth by half keeps the average cost of an insertion constant, and wastes less of a small heap than doubling.
      procedure Reserve (Object : in out Store; Capacity : Count_Type) is
         Old  : constant Table := Table_Of (Object);
         More : constant Count_Type := Count_Type'Min (Old.Capacity / 2, Count_Type'Last - Old.Capacity);
      begin
         if Capacity > Old.Capacity then
            Tampering.Check_Elements (Old.Head);
            Grow (Types.Contents_Of (Object).all, Old, Count_Type'Max (Capacity, Old.Capacity + More));
         end if;
      end Reserve;

      function Exchanged (Left, Right : in out Store) return Boolean is
         One   : Contents renames Types.Contents_Of (Left).all;
         Other : Contents renames Types.Contents_Of (Right).all;
         Head  : constant Header := One.Head;
         Nodes : constant Block_Access := One.Nodes;
      begin
         One.Head := Other.Head;
         One.Nodes := Other.Nodes;
         Other.Head := Head;
         Other.Nodes := Nodes;
         return True;
      end Exchanged;
   end Unbounded;
end Ada.Containers.Stores;
