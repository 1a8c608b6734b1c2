with Ada.Unchecked_Conversion;
with Interfaces.C.Strings;

package body Interfaces.C.Pointers is

   function To_Pointer is new Ada.Unchecked_Conversion (size_t, Pointer);
   function To_Number is new Ada.Unchecked_Conversion (Pointer, size_t);
   function To_Signed is new Ada.Unchecked_Conversion (size_t, ptrdiff_t);

   function Stride return ptrdiff_t is (Element_Array'Component_Size / 8);

   function Location (Ref : Pointer) return size_t is
   begin
      if Ref = null then
         raise Pointer_Error;
      end if;
      return To_Number (Ref);
   end Location;

   procedure Check (Ref : Pointer) is
   begin
      if Ref = null then
         raise Strings.Dereference_Error;
      end if;
   end Check;

   function Element_At (Ref : Pointer; Offset : ptrdiff_t) return Pointer is
     (To_Pointer (Location (Ref) + size_t'Mod (Offset) * size_t (Stride)));

   function Value (Ref : Pointer; Terminator : Element := Default_Terminator) return Element_Array is
     (Value (Ref, Virtual_Length (Ref, Terminator) + 1));

   function Value (Ref : Pointer; Length : ptrdiff_t) return Element_Array is
   begin
      Check (Ref);
      if Length <= 0 then
         return Nothing : Element_Array (Index'Succ (Index'First) .. Index'First);
      end if;
      return Result : Element_Array (Index'First .. Index'Val (Index'Pos (Index'First) + (Length - 1))) do
         Copy_Array (Ref, Result (Result'First)'Unchecked_Access, Length);
      end return;
   end Value;

   function "+" (Left : Pointer; Right : ptrdiff_t) return Pointer is (Element_At (Left, Right));
   function "+" (Left : ptrdiff_t; Right : Pointer) return Pointer is (Element_At (Right, Left));
   function "-" (Left : Pointer; Right : ptrdiff_t) return Pointer is (Element_At (Left, -Right));
   function "-" (Left : Pointer; Right : Pointer) return ptrdiff_t is
     (To_Signed (Location (Left) - Location (Right)) / Stride);

   procedure Increment (Ref : in out Pointer) is
   begin
      Ref := Element_At (Ref, 1);
   end Increment;

   procedure Decrement (Ref : in out Pointer) is
   begin
      Ref := Element_At (Ref, -1);
   end Decrement;

   function Virtual_Length (Ref : Pointer; Terminator : Element := Default_Terminator) return ptrdiff_t is
      Count : ptrdiff_t := 0;
   begin
      Check (Ref);
      while Element_At (Ref, Count).all /= Terminator loop
         Count := Count + 1;
      end loop;
      return Count;
   end Virtual_Length;

   procedure Copy_Terminated_Array
     (Source     : Pointer;
      Target     : Pointer;
      Limit      : ptrdiff_t := ptrdiff_t'Last;
      Terminator : Element := Default_Terminator)
   is
      Count : ptrdiff_t := 0;
   begin
      Check (Source);
      Check (Target);
      while Count < Limit loop
         Count := Count + 1;
         exit when Element_At (Source, Count - 1).all = Terminator;
      end loop;
      Copy_Array (Source, Target, Count);
   end Copy_Terminated_Array;

   procedure Copy_Array (Source : Pointer; Target : Pointer; Length : ptrdiff_t) is
   begin
      Check (Source);
      Check (Target);
      if To_Number (Target) <= To_Number (Source) then
         for Offset in 0 .. Length - 1 loop
            Element_At (Target, Offset).all := Element_At (Source, Offset).all;
         end loop;
      else
         for Offset in reverse 0 .. Length - 1 loop
            Element_At (Target, Offset).all := Element_At (Source, Offset).all;
         end loop;
      end if;
   end Copy_Array;

end Interfaces.C.Pointers;
