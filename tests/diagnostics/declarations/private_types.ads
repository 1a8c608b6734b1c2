package Private_Types is
   type Key is private;
   type Text is private;
   type Soon is private;
   type Never is private;  --  ERROR: E03125
   type Node is tagged;
   type Node is null record;  --  ERROR: E03740
   type Soon is null record;  --  ERROR: E07102

   Premature : Key;  --  ERROR: E13101
   Limit     : constant Integer;
   Copy      : Integer := Limit;  --  ERROR: E07706
   Count     : constant Natural;
   Early     : constant Integer;
   Early     : constant Integer := 1;  --  ERROR: E07104
   Missing   : constant Integer;  --  ERROR: E07103

   package Outer is
      type Quiet is private;
   private
      type Quiet is tagged null record;
   end Outer;
private
   type Key is limited null record;  --  ERROR: E07704
   type Text is new String;  --  ERROR: E07704
   type Extra is private;  --  ERROR: E07101
   type Extra is null record;
   Limit : constant Integer := 1;
   Count : constant Integer := 1;  --  ERROR: E07705
end Private_Types;
