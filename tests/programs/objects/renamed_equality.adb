--  A renaming of a predefined "=" keeps its meaning after "=" is overridden (RM 8.5.4(8)).

with Ada.Text_IO; use Ada.Text_IO;

procedure Renamed_Equality is
   package Keys is
      type Key is tagged record
         Value : Integer;
      end record;
      function Identical (Left, Right : Key) return Boolean renames "=";
      overriding function "=" (Left, Right : Key) return Boolean is
        (Identical (Left, Right) or else Left.Value = -Right.Value);
      function Alike (Left, Right : Key) return Boolean renames "=";
   end Keys;
   use Keys;

   One, Same : constant Key := (Value => 1);
   Opposite  : constant Key := (Value => -1);
begin
   Put_Line (Boolean'Image (Identical (One, Same)) & ' ' & Boolean'Image (Identical (One, Opposite)));
   Put_Line (Boolean'Image (One = Opposite) & ' ' & Boolean'Image (Alike (One, Opposite)));
end Renamed_Equality;
