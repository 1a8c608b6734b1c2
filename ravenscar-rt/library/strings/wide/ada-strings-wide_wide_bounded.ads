--  RM A.4.8

with Ada.Strings.Wide_Wide_Maps;

package Ada.Strings.Wide_Wide_Bounded is
   pragma Preelaborate ;

   generic
      Max : Positive;
   package Generic_Bounded_Length is

      Max_Length : constant Positive := Max;

      type Bounded_Wide_Wide_String is private;

      Null_Bounded_Wide_Wide_String : constant Bounded_Wide_Wide_String;

      subtype Length_Range is Natural range 0 .. Max_Length;

      function Length (Source : Bounded_Wide_Wide_String) return Length_Range;

      function To_Bounded_Wide_Wide_String
        (Source : Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String;

      function To_Wide_Wide_String (Source : Bounded_Wide_Wide_String) return Wide_Wide_String;

      procedure Set_Bounded_Wide_Wide_String
        (Target : out Bounded_Wide_Wide_String; Source : Wide_Wide_String; Drop : Truncation := Error);

      function Append
        (Left, Right : Bounded_Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String;
      function Append
        (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String;
      function Append
        (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String;
      function Append
        (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_Character; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String;
      function Append
        (Left : Wide_Wide_Character; Right : Bounded_Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String;
      procedure Append
        (Source : in out Bounded_Wide_Wide_String; New_Item : Bounded_Wide_Wide_String; Drop : Truncation := Error);
      procedure Append
        (Source : in out Bounded_Wide_Wide_String; New_Item : Wide_Wide_String; Drop : Truncation := Error);
      procedure Append
        (Source : in out Bounded_Wide_Wide_String; New_Item : Wide_Wide_Character; Drop : Truncation := Error);

      function "&" (Left, Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String;
      function "&" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Bounded_Wide_Wide_String;
      function "&" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String;
      function "&" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_Character) return Bounded_Wide_Wide_String;
      function "&" (Left : Wide_Wide_Character; Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String;

      function Element (Source : Bounded_Wide_Wide_String; Index : Positive) return Wide_Wide_Character;

      procedure Replace_Element (Source : in out Bounded_Wide_Wide_String; Index : Positive; By : Wide_Wide_Character);

      function Slice (Source : Bounded_Wide_Wide_String; Low : Positive; High : Natural) return Wide_Wide_String;

      function Bounded_Slice
        (Source : Bounded_Wide_Wide_String; Low : Positive; High : Natural) return Bounded_Wide_Wide_String;
      procedure Bounded_Slice
        (Source : Bounded_Wide_Wide_String; Target : out Bounded_Wide_Wide_String; Low : Positive; High : Natural);

      function "=" (Left, Right : Bounded_Wide_Wide_String) return Boolean;
      function "=" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean;
      function "=" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean;

      function "<" (Left, Right : Bounded_Wide_Wide_String) return Boolean;
      function "<" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean;
      function "<" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean;

      function "<=" (Left, Right : Bounded_Wide_Wide_String) return Boolean;
      function "<=" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean;
      function "<=" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean;

      function ">" (Left, Right : Bounded_Wide_Wide_String) return Boolean;
      function ">" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean;
      function ">" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean;

      function ">=" (Left, Right : Bounded_Wide_Wide_String) return Boolean;
      function ">=" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean;
      function ">=" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean;

      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         From    : Positive;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping := Wide_Wide_Maps.Identity) return Natural;
      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         From    : Positive;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function) return Natural;
      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping := Wide_Wide_Maps.Identity) return Natural;
      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function) return Natural;
      function Index
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         From   : Positive;
         Test   : Membership := Inside;
         Going  : Direction := Forward) return Natural;
      function Index
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Test   : Membership := Inside;
         Going  : Direction := Forward) return Natural;

      function Index_Non_Blank
        (Source : Bounded_Wide_Wide_String; From : Positive; Going : Direction := Forward) return Natural;
      function Index_Non_Blank (Source : Bounded_Wide_Wide_String; Going : Direction := Forward) return Natural;

      function Count
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping := Wide_Wide_Maps.Identity) return Natural;
      function Count
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function) return Natural;
      function Count (Source : Bounded_Wide_Wide_String; Set : Wide_Wide_Maps.Wide_Wide_Character_Set) return Natural;

      procedure Find_Token
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         From   : Positive;
         Test   : Membership;
         First  : out Positive;
         Last   : out Natural);
      procedure Find_Token
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Test   : Membership;
         First  : out Positive;
         Last   : out Natural);

      function Translate
        (Source : Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping)
         return Bounded_Wide_Wide_String;
      procedure Translate
        (Source : in out Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping);
      function Translate
        (Source : Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function)
         return Bounded_Wide_Wide_String;
      procedure Translate
        (Source : in out Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function);

      function Replace_Slice
        (Source : Bounded_Wide_Wide_String;
         Low    : Positive;
         High   : Natural;
         By     : Wide_Wide_String;
         Drop   : Truncation := Error) return Bounded_Wide_Wide_String;
      procedure Replace_Slice
        (Source : in out Bounded_Wide_Wide_String;
         Low    : Positive;
         High   : Natural;
         By     : Wide_Wide_String;
         Drop   : Truncation := Error);

      function Insert
        (Source : Bounded_Wide_Wide_String; Before : Positive; New_Item : Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String;
      procedure Insert
        (Source   : in out Bounded_Wide_Wide_String;
         Before   : Positive;
         New_Item : Wide_Wide_String;
         Drop     : Truncation := Error);

      function Overwrite
        (Source   : Bounded_Wide_Wide_String;
         Position : Positive;
         New_Item : Wide_Wide_String;
         Drop     : Truncation := Error) return Bounded_Wide_Wide_String;
      procedure Overwrite
        (Source   : in out Bounded_Wide_Wide_String;
         Position : Positive;
         New_Item : Wide_Wide_String;
         Drop     : Truncation := Error);

      function Delete
        (Source : Bounded_Wide_Wide_String; From : Positive; Through : Natural) return Bounded_Wide_Wide_String;
      procedure Delete (Source : in out Bounded_Wide_Wide_String; From : Positive; Through : Natural);

      function Trim (Source : Bounded_Wide_Wide_String; Side : Trim_End) return Bounded_Wide_Wide_String;
      procedure Trim (Source : in out Bounded_Wide_Wide_String; Side : Trim_End);
      function Trim
        (Source : Bounded_Wide_Wide_String;
         Left   : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Right  : Wide_Wide_Maps.Wide_Wide_Character_Set) return Bounded_Wide_Wide_String;
      procedure Trim
        (Source : in out Bounded_Wide_Wide_String;
         Left   : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Right  : Wide_Wide_Maps.Wide_Wide_Character_Set);

      function Head
        (Source : Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error) return Bounded_Wide_Wide_String;
      procedure Head
        (Source : in out Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error);

      function Tail
        (Source : Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error) return Bounded_Wide_Wide_String;
      procedure Tail
        (Source : in out Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error);

      function "*" (Left : Natural; Right : Wide_Wide_Character) return Bounded_Wide_Wide_String;
      function "*" (Left : Natural; Right : Wide_Wide_String) return Bounded_Wide_Wide_String;
      function "*" (Left : Natural; Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String;

      function Replicate
        (Count : Natural; Item : Wide_Wide_Character; Drop : Truncation := Error) return Bounded_Wide_Wide_String;
      function Replicate
        (Count : Natural; Item : Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String;
      function Replicate
        (Count : Natural; Item : Bounded_Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String;

   private
      type Bounded_Wide_Wide_String is record
         Length : Length_Range := 0;
         Data   : Wide_Wide_String (1 .. Max_Length);
      end record;

      Null_Bounded_Wide_Wide_String : constant Bounded_Wide_Wide_String :=
        (Length => 0, Data => (others => Wide_Wide_Space));
   end Generic_Bounded_Length;

end Ada.Strings.Wide_Wide_Bounded;
