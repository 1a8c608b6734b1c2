--  Library-level objects, renamings and instances whose storage is made during elaboration.
with Ada.Finalization;
with Ada.Text_IO;

package Base is
   Zero : Integer := 0 with Volatile;
   function Same (X : Integer) return Integer is (X + Zero);
   function Row (Item : Character; Count : Natural) return String is ((1 .. Count => Item));

   type Loud is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Finalize (Item : in out Loud);

   type Anchored (Length : Natural) is limited record
      Self : access Anchored := Anchored'Unchecked_Access;
      Text : String (1 .. Length) := (others => 'l');
   end record;
   function Build (Length : Natural) return Anchored;

   type Pair is record
      Key, Note : Integer;
   end record;
   function Identical (Left, Right : Pair) return Boolean renames "=";
   function "=" (Left, Right : Pair) return Boolean is (Left.Key = Right.Key);
end Base;

package body Base is
   overriding procedure Finalize (Item : in out Loud) is
   begin
      Ada.Text_IO.Put_Line ("finalized");
   end Finalize;

   function Build (Length : Natural) return Anchored is
   begin
      return Result : Anchored (Length);
   end Build;
end Base;

with Base; use Base;

package Stored is
   Made    : constant String := Row ('a', Same (3));
   Renamed : String renames Row ('b', Same (2));
   Part    : String renames Made (2 .. Same (3));
   Image   : constant String := Integer'Image (Same (42));
   Built   : Anchored := Build (Same (3));
   Table   : array (1 .. Same (3)) of Integer := (others => 0);
   Pointer : access function (X : Integer) return Integer := Same'Access;
   function Through (X : Integer) return Integer renames Pointer.all;
   function Late (X : Integer) return Integer;
   Early : Boolean := False;
   Last  : Loud;
end Stored;

package body Stored is
   package Too_Soon is
   end Too_Soon;

   package body Too_Soon is
   begin
      Table (1) := Late (1);
   exception
      when Program_Error =>
         Early := True;
   end Too_Soon;

   function Late (X : Integer) return Integer renames Same;
begin
   Pointer := null;
   for I in Table'Range loop
      declare
         Text : constant String := Row ('t', I);
         procedure Set is
         begin
            Table (I) := Late (2 * Text'Length);
         end Set;
      begin
         Set;
      end;
   end loop;
end Stored;

with Ada.Text_IO; use Ada.Text_IO;
with Base;        use Base;
with Stored;      use Stored;

procedure Library_Level is
   function Churn (Depth : Natural) return String is (if Depth = 0 then "" else Row ('#', 300) & Churn (Depth - 1));
begin
   Put_Line (Integer'Image (Churn (9)'Length));
   Put_Line (Made & Renamed & Part & Image & Built.Self.Text & Integer'Image (Through (Table (3))));
   Put_Line (Boolean'Image (Early) & ' ' & Boolean'Image (Identical ((1, 2), (1, 3))));
end Library_Level;
