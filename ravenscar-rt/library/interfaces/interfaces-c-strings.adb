with Ada.Unchecked_Conversion;
with System.Heap;
with System.Machine;
use System.Machine;

package body Interfaces.C.Strings is

   function To_Pointer is new Ada.Unchecked_Conversion (Word, chars_ptr);
   function To_Word is new Ada.Unchecked_Conversion (chars_ptr, Word);

   function Start (Item : chars_ptr) return System.Address is
   begin
      if Item = null then
         raise Dereference_Error;
      end if;
      return To_Address (To_Word (Item));
   end Start;

   --  The number of characters before the first nul, or Limit if that is less.
   function Span (First : System.Address; Limit : size_t := size_t'Last) return size_t is
      Count : size_t := 0;
   begin
      while Count < Limit and then Load_Byte (To_Word (First) + Word (Count)) /= 0 loop
         Count := Count + 1;
      end loop;
      return Count;
   end Span;

   function Copy (First : System.Address; Limit : size_t) return chars_ptr is
      Length   : constant size_t := Span (First, Limit);
      Location : constant Word := System.Heap.Allocate (Word (Length) + 1, 1);
      Source   : char_array (1 .. Length) with Import, Address => First;
      Target   : char_array (1 .. Length + 1) with Import, Address => To_Address (Location);
   begin
      Target (1 .. Length) := Source;
      Target (Length + 1) := nul;
      return To_Pointer (Location);
   end Copy;

   function To_Chars_Ptr (Item : char_array_access; Nul_Check : Boolean := False) return chars_ptr is
   begin
      if Item = null then
         return null;
      elsif Nul_Check and then not Is_Nul_Terminated (Item.all) then
         raise Terminator_Error;
      end if;
      return To_Pointer (To_Word (Item.all'Address));
   end To_Chars_Ptr;

   function New_Char_Array (Chars : char_array) return chars_ptr is (Copy (Chars'Address, Chars'Length));
   function New_String (Str : String) return chars_ptr is (Copy (Str'Address, Str'Length));

   procedure Free (Item : in out chars_ptr) is
   begin
      System.Heap.Deallocate (To_Word (Item));
      Item := null;
   end Free;

   function Value (Item : chars_ptr) return char_array is (Value (Item, size_t'Last));

   function Value (Item : chars_ptr; Length : size_t) return char_array is
      First : constant System.Address := Start (Item);
      Chars : char_array (0 .. size_t'Min (Span (First, Length), Length - 1)) with Import, Address => First;
   begin
      if Length = 0 then
         raise Constraint_Error with "an array that starts at 0 cannot be empty";
      end if;
      return Chars;
   end Value;

   function Value (Item : chars_ptr) return String is (Value (Item, size_t'Last));

   function Value (Item : chars_ptr; Length : size_t) return String is
      Chars : constant char_array := Value (Item, Length);
   begin
      return To_Ada (Chars, Trim_Nul => Chars (Chars'Last) = nul);
   end Value;

   function Strlen (Item : chars_ptr) return size_t is (Span (Start (Item)));

   procedure Update (Item : chars_ptr; Offset : size_t; Chars : char_array; Check : Boolean := True) is
      Target : char_array (Chars'Range) with Import, Address => To_Address (To_Word (Start (Item)) + Word (Offset));
   begin
      if Check and then (Offset > Strlen (Item) or else Chars'Length > Strlen (Item) - Offset) then
         raise Update_Error;
      end if;
      Target := Chars;
   end Update;

   procedure Update (Item : chars_ptr; Offset : size_t; Str : String; Check : Boolean := True) is
   begin
      Update (Item, Offset, To_C (Str, Append_Nul => False), Check);
   end Update;

end Interfaces.C.Strings;
