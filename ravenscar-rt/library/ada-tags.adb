with System.Machine; use System.Machine;
with System.Tag_Tables;

package body Ada.Tags is

   package Tables renames System.Tag_Tables;

   function Checked (T : Tag) return Word is
   begin
      if T = No_Tag then
         raise Tag_Error with "no tag";
      end if;
      return Word (T);
   end Checked;

   function To_String (Text : Word) return String is
      Result : String (1 .. Tables.Text_Length (Text));
   begin
      for Index in Result'Range loop
         Result (Index) := Character'Val (Load_Byte (Text + Word (Index - 1)));
      end loop;
      return Result;
   end To_String;

   function Expanded_Name (T : Tag) return String is (To_String (Tables.Names (Checked (T))));

   --  The name is kept in UTF-8.
   function Wide_Wide_Expanded_Name (T : Tag) return Wide_Wide_String is
      Name   : constant String := Expanded_Name (T);
      Result : Wide_Wide_String (1 .. Name'Length);
      Last   : Natural := 0;
      Code   : Natural := 0;
   begin
      for Index in Name'Range loop
         declare
            Octet : constant Natural := Character'Pos (Name (Index));
         begin
            if Octet in 16#80# .. 16#BF# then
               Code := Code * 64 + Octet mod 64;
            else
               Last := Last + 1;
               Code := (if Octet < 16#80# then Octet elsif Octet < 16#E0# then Octet mod 32 else Octet mod 16);
            end if;
            Result (Last) := Wide_Wide_Character'Val (Code);
         end;
      end loop;
      return Result (1 .. Last);
   end Wide_Wide_Expanded_Name;

   function Wide_Expanded_Name (T : Tag) return Wide_String is
      Replacement : constant := 16#FFFD#;
      Name        : constant Wide_Wide_String := Wide_Wide_Expanded_Name (T);
      Result      : Wide_String (Name'Range);
   begin
      for Index in Name'Range loop
         Result (Index) := Wide_Character'Val (Natural'Min (Wide_Wide_Character'Pos (Name (Index)), Replacement));
      end loop;
      return Result;
   end Wide_Expanded_Name;

   function External_Tag (T : Tag) return String is (To_String (Tables.External_Text (Checked (T))));

   function Found (External : String; Ancestor : Word) return Tag is
      Result : constant Word := Tables.Find (External, Ancestor);
   begin
      if Result = 0 then
         raise Tag_Error with "unknown tagged type: " & External;
      end if;
      return Tag (Result);
   end Found;

   function Internal_Tag (External : String) return Tag is (Found (External, Ancestor => 0));

   function Descendant_Tag (External : String; Ancestor : Tag) return Tag is (Found (External, Checked (Ancestor)));

   function Is_Descendant_At_Same_Level (Descendant, Ancestor : Tag) return Boolean is
     (Tables.Is_Descendant (Checked (Descendant), Checked (Ancestor))
      and then Tables.Level (Word (Descendant)) = Tables.Level (Word (Ancestor)));

   function Parent_Tag (T : Tag) return Tag is (Tag (Tables.Parent (Checked (T))));

   function Interface_Ancestor_Tags (T : Tag) return Tag_Array is
      List  : constant Word := Tables.Interface_List (Checked (T));
      Count : Natural := 0;
   begin
      while Load (List + 4 * Word (Count)) /= 0 loop
         Count := Count + 1;
      end loop;
      return Result : Tag_Array (1 .. Count) do
         for Index in Result'Range loop
            Result (Index) := Tag (Load (List + 4 * Word (Index - 1)));
         end loop;
      end return;
   end Interface_Ancestor_Tags;

   function Is_Abstract (T : Tag) return Boolean is (Tables.Is_Abstract (Checked (T)));

   procedure Check_Constructible (T, Ancestor : Tag; Level : Natural) is
   begin
      if Is_Abstract (T) or else not Tables.Is_Descendant (Word (T), Word (Ancestor)) then
         raise Tag_Error with "not the tag of a concrete descendant";
      elsif Tables.Level (Word (T)) > Word (Level) then
         raise Tag_Error with "the type is deeper than the constructor";
      end if;
   end Check_Constructible;

end Ada.Tags;
