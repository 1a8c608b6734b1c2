--  RM A.4.2

package Ada.Strings.Maps is
   pragma Pure (Maps);

   type Character_Set is private;
   pragma Preelaborable_Initialization (Character_Set);

   Null_Set : constant Character_Set;

   type Character_Range is record
      Low  : Character;
      High : Character;
   end record;

   type Character_Ranges is array (Positive range <>) of Character_Range;

   function To_Set (Ranges : Character_Ranges) return Character_Set;
   function To_Set (Span : Character_Range) return Character_Set;

   function To_Ranges (Set : Character_Set) return Character_Ranges;

   function "=" (Left, Right : Character_Set) return Boolean;

   function "not" (Right : Character_Set) return Character_Set;
   function "and" (Left, Right : Character_Set) return Character_Set;
   function "or" (Left, Right : Character_Set) return Character_Set;
   function "xor" (Left, Right : Character_Set) return Character_Set;
   function "-" (Left, Right : Character_Set) return Character_Set;

   function Is_In (Element : Character; Set : Character_Set) return Boolean;

   function Is_Subset (Elements : Character_Set; Set : Character_Set) return Boolean;

   function "<=" (Left : Character_Set; Right : Character_Set) return Boolean renames Is_Subset;

   subtype Character_Sequence is String;

   function To_Set (Sequence : Character_Sequence) return Character_Set;
   function To_Set (Singleton : Character) return Character_Set;

   function To_Sequence (Set : Character_Set) return Character_Sequence;

   type Character_Mapping is private;
   pragma Preelaborable_Initialization (Character_Mapping);

   function Value (Map : Character_Mapping; Element : Character) return Character;

   Identity : constant Character_Mapping;

   function To_Mapping (From, To : Character_Sequence) return Character_Mapping;

   function To_Domain (Map : Character_Mapping) return Character_Sequence;
   function To_Range (Map : Character_Mapping) return Character_Sequence;

   type Character_Mapping_Function is access function (From : Character) return Character;

private

   type Flags is array (Character) of Boolean with Pack;

   type Character_Set is record
      Has : Flags := (others => False);
   end record;

   --  What is added to the position of each character.
   type Offset is mod 256;
   type Offsets is array (Character) of Offset;

   type Character_Mapping is record
      Shift : Offsets := (others => 0);
   end record;

   Null_Set : constant Character_Set := (Has => (others => False));
   Identity : constant Character_Mapping := (Shift => (others => 0));

end Ada.Strings.Maps;
