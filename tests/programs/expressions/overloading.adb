--  Which declaration a name or an operator denotes.
with Ada.Text_IO; use Ada.Text_IO;

procedure Overloading is
   type Colour is (Red, Green);
   type Light is (Amber, Red);
   type Level is range 0 .. 100;
   type Levels is array (Positive range <>) of Level;

   package Outside is
      function "+" (Left, Right : Integer) return Integer is (-1);
      function "+" (Left : Colour; Right : Integer) return Integer is (Right * 100);
   end Outside;
   use Outside;

   package Tables is
      type Table is tagged record
         Item : aliased Integer := 0;
      end record
        with Constant_Indexing => Read, Variable_Indexing => Write;
      type Reference (Item : access Integer) is null record with Implicit_Dereference => Item;
      function Read (T : Table; Key : Character) return Integer;
      function Write (T : aliased in out Table; Key : Character) return Reference;
   end Tables;

   package body Tables is
      function Read (T : Table; Key : Character) return Integer is
      begin
         Put ("read " & Key & ", ");
         return T.Item;
      end Read;

      function Write (T : aliased in out Table; Key : Character) return Reference is
      begin
         Put ("write " & Key & ", ");
         return (Item => T.Item'Access);
      end Write;
   end Tables;

   function "-" (Left, Right : Level) return Level is (42);
   function "<" (Left, Right : Level) return Boolean is (False);

   function Pick return Colour is (Green);
   function Pick return Integer is (7);
   function Pick (Count : Integer := 2) return Levels is (1 .. Count => 9);

   function Name (Of_Value : Colour) return String is ("colour");
   function Name (Value : Light) return String is ("light");

   One   : Integer := 1;
   Mine  : constant Level := 5 - 1;
   Plain : constant := 5 - 1;
   Both  : constant Levels := Mine & 3 & Pick;
   Three : constant Levels := Pick (3);
   First : constant Level := Pick (1);
   Cells : Tables.Table;
begin
   Put_Line (Name (Of_Value => Red) & ' ' & Name (Value => Red) & ' ' & Name (Pick) & ' ' & Name (Amber));
   Put_Line (Level'Image (Mine) & Integer'Image (Plain) & ' ' & Boolean'Image (1 < 2));
   Put_Line (Integer'Image (One + One) & Integer'Image (Outside."+" (One, One)) & Integer'Image (Green + One));
   Put_Line (Integer'Image (Both'Length) & Integer'Image (Three'Length) & Level'Image (First));
   Put_Line (Integer'Image (Standard."-" (Right => One, Left => 10)));

   One := Cells ('b') + Pick;
   Cells ('a') := One;
   Put_Line (Integer'Image (Cells ('c')));
end Overloading;
