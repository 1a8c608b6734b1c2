package body Interfaces.C is

   generic
      type Ada_Character is (<>);
      type Ada_Text is array (Positive range <>) of Ada_Character;
      type C_Character is (<>);
      type C_Text is array (size_t range <>) of aliased C_Character;
   package Conversions is
      function Is_Nul_Terminated (Item : C_Text) return Boolean is (for some Each of Item => Each = C_Character'First);
      function To_C (Item : Ada_Text; Append_Nul : Boolean) return C_Text;
      function To_Ada (Item : C_Text; Trim_Nul : Boolean) return Ada_Text;
      procedure To_C (Item : Ada_Text; Target : out C_Text; Count : out size_t; Append_Nul : Boolean);
      procedure To_Ada (Item : C_Text; Target : out Ada_Text; Count : out Natural; Trim_Nul : Boolean);
   end Conversions;

   package body Conversions is

      function Length (Item : C_Text; Trim_Nul : Boolean) return Natural is
      begin
         if not Trim_Nul then
            return Item'Length;
         end if;
         for Index in Item'Range loop
            if Item (Index) = C_Character'First then
               return Natural (Index - Item'First);
            end if;
         end loop;
         raise Terminator_Error;
      end Length;

      procedure To_C (Item : Ada_Text; Target : out C_Text; Count : out size_t; Append_Nul : Boolean) is
      begin
         if Target'Length < Item'Length + Boolean'Pos (Append_Nul) then
            raise Constraint_Error with "the target is too short";
         end if;
         Count := 0;
         for Each of Item loop
            Target (Target'First + Count) := C_Character'Val (Ada_Character'Pos (Each));
            Count := Count + 1;
         end loop;
         if Append_Nul then
            Target (Target'First + Count) := C_Character'First;
            Count := Count + 1;
         end if;
      end To_C;

      procedure To_Ada (Item : C_Text; Target : out Ada_Text; Count : out Natural; Trim_Nul : Boolean) is
      begin
         Count := Length (Item, Trim_Nul);
         if Target'Length < Count then
            raise Constraint_Error with "the target is too short";
         end if;
         for Offset in 0 .. Count - 1 loop
            Target (Target'First + Offset) := Ada_Character'Val (C_Character'Pos (Item (Item'First + size_t (Offset))));
         end loop;
      end To_Ada;

      function To_C (Item : Ada_Text; Append_Nul : Boolean) return C_Text is
         Count : size_t := size_t (Item'Length) + Boolean'Pos (Append_Nul);
      begin
         if Count = 0 then
            raise Constraint_Error with "an array that starts at 0 cannot be empty";
         end if;
         return Result : C_Text (0 .. Count - 1) do
            To_C (Item, Result, Count, Append_Nul);
         end return;
      end To_C;

      function To_Ada (Item : C_Text; Trim_Nul : Boolean) return Ada_Text is
         Count : Natural := Length (Item, Trim_Nul);
      begin
         return Result : Ada_Text (1 .. Count) do
            To_Ada (Item, Result, Count, Trim_Nul);
         end return;
      end To_Ada;
   end Conversions;

   function To_C (Item : Character) return char is (char'Val (Character'Pos (Item)));
   function To_Ada (Item : char) return Character is (Character'Val (char'Pos (Item)));

   package For_char is new Conversions (Character, String, char, char_array);

   function Is_Nul_Terminated (Item : char_array) return Boolean renames For_char.Is_Nul_Terminated;
   function To_C (Item : String; Append_Nul : Boolean := True) return char_array renames For_char.To_C;
   function To_Ada (Item : char_array; Trim_Nul : Boolean := True) return String renames For_char.To_Ada;
   procedure To_C (Item : String; Target : out char_array; Count : out size_t; Append_Nul : Boolean := True)
     renames For_char.To_C;
   procedure To_Ada (Item : char_array; Target : out String; Count : out Natural; Trim_Nul : Boolean := True)
     renames For_char.To_Ada;

   function To_C (Item : Wide_Character) return wchar_t is (wchar_t'Val (Wide_Character'Pos (Item)));
   function To_Ada (Item : wchar_t) return Wide_Character is (Wide_Character'Val (wchar_t'Pos (Item)));

   package For_wchar_t is new Conversions (Wide_Character, Wide_String, wchar_t, wchar_array);

   function Is_Nul_Terminated (Item : wchar_array) return Boolean renames For_wchar_t.Is_Nul_Terminated;
   function To_C (Item : Wide_String; Append_Nul : Boolean := True) return wchar_array renames For_wchar_t.To_C;
   function To_Ada (Item : wchar_array; Trim_Nul : Boolean := True) return Wide_String renames For_wchar_t.To_Ada;
   procedure To_C (Item : Wide_String; Target : out wchar_array; Count : out size_t; Append_Nul : Boolean := True)
     renames For_wchar_t.To_C;
   procedure To_Ada (Item : wchar_array; Target : out Wide_String; Count : out Natural; Trim_Nul : Boolean := True)
     renames For_wchar_t.To_Ada;

   function To_C (Item : Wide_Character) return char16_t is (char16_t'Val (Wide_Character'Pos (Item)));
   function To_Ada (Item : char16_t) return Wide_Character is (Wide_Character'Val (char16_t'Pos (Item)));

   package For_char16_t is new Conversions (Wide_Character, Wide_String, char16_t, char16_array);

   function Is_Nul_Terminated (Item : char16_array) return Boolean renames For_char16_t.Is_Nul_Terminated;
   function To_C (Item : Wide_String; Append_Nul : Boolean := True) return char16_array renames For_char16_t.To_C;
   function To_Ada (Item : char16_array; Trim_Nul : Boolean := True) return Wide_String renames For_char16_t.To_Ada;
   procedure To_C (Item : Wide_String; Target : out char16_array; Count : out size_t; Append_Nul : Boolean := True)
     renames For_char16_t.To_C;
   procedure To_Ada (Item : char16_array; Target : out Wide_String; Count : out Natural; Trim_Nul : Boolean := True)
     renames For_char16_t.To_Ada;

   function To_C (Item : Wide_Wide_Character) return char32_t is (char32_t'Val (Wide_Wide_Character'Pos (Item)));
   function To_Ada (Item : char32_t) return Wide_Wide_Character is (Wide_Wide_Character'Val (char32_t'Pos (Item)));

   package For_char32_t is new Conversions (Wide_Wide_Character, Wide_Wide_String, char32_t, char32_array);

   function Is_Nul_Terminated (Item : char32_array) return Boolean renames For_char32_t.Is_Nul_Terminated;
   function To_C (Item : Wide_Wide_String; Append_Nul : Boolean := True) return char32_array renames For_char32_t.To_C;
   function To_Ada (Item : char32_array; Trim_Nul : Boolean := True) return Wide_Wide_String
     renames For_char32_t.To_Ada;
   procedure To_C (Item : Wide_Wide_String; Target : out char32_array; Count : out size_t; Append_Nul : Boolean := True)
     renames For_char32_t.To_C;
   procedure To_Ada
     (Item : char32_array; Target : out Wide_Wide_String; Count : out Natural; Trim_Nul : Boolean := True)
     renames For_char32_t.To_Ada;

end Interfaces.C;
