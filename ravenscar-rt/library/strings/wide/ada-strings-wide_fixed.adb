with Ada.Strings.Generic_Fixed;

package body Ada.Strings.Wide_Fixed is
   use Wide_Maps;

   function Apply (Map : Wide_Character_Mapping_Function; Element : Wide_Character) return Wide_Character is
     (Map (Element));

   package Shared is
     new Generic_Fixed
       (Wide_Character, Wide_String, Wide_Character_Set, Wide_Character_Mapping, Wide_Character_Mapping_Function,
        Apply => Apply);

   procedure Move
     (Source  : Wide_String;
      Target  : out Wide_String;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Wide_Character := Wide_Space)
     renames Shared.Move;

   function Index
     (Source  : Wide_String;
      Pattern : Wide_String;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Wide_Maps.Wide_Character_Mapping := Wide_Maps.Identity) return Natural
     renames Shared.Index;
   function Index
     (Source  : Wide_String;
      Pattern : Wide_String;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Wide_Maps.Wide_Character_Mapping_Function) return Natural
     renames Shared.Index;
   function Index
     (Source  : Wide_String;
      Pattern : Wide_String;
      Going   : Direction := Forward;
      Mapping : Wide_Maps.Wide_Character_Mapping := Wide_Maps.Identity) return Natural
     renames Shared.Index;
   function Index
     (Source  : Wide_String;
      Pattern : Wide_String;
      Going   : Direction := Forward;
      Mapping : Wide_Maps.Wide_Character_Mapping_Function) return Natural
     renames Shared.Index;
   function Index
     (Source : Wide_String;
      Set    : Wide_Maps.Wide_Character_Set;
      From   : Positive;
      Test   : Membership := Inside;
      Going  : Direction := Forward) return Natural
     renames Shared.Index;
   function Index
     (Source : Wide_String;
      Set    : Wide_Maps.Wide_Character_Set;
      Test   : Membership := Inside;
      Going  : Direction := Forward) return Natural
     renames Shared.Index;

   function Index_Non_Blank (Source : Wide_String; From : Positive; Going : Direction := Forward) return Natural
     renames Shared.Index_Non_Blank;
   function Index_Non_Blank (Source : Wide_String; Going : Direction := Forward) return Natural
     renames Shared.Index_Non_Blank;

   function Count
     (Source : Wide_String; Pattern : Wide_String; Mapping : Wide_Maps.Wide_Character_Mapping := Wide_Maps.Identity)
      return Natural
     renames Shared.Count;
   function Count
     (Source : Wide_String; Pattern : Wide_String; Mapping : Wide_Maps.Wide_Character_Mapping_Function) return Natural
     renames Shared.Count;
   function Count (Source : Wide_String; Set : Wide_Maps.Wide_Character_Set) return Natural renames Shared.Count;

   procedure Find_Token
     (Source : Wide_String;
      Set    : Wide_Maps.Wide_Character_Set;
      From   : Positive;
      Test   : Membership;
      First  : out Positive;
      Last   : out Natural)
     renames Shared.Find_Token;
   procedure Find_Token
     (Source : Wide_String;
      Set    : Wide_Maps.Wide_Character_Set;
      Test   : Membership;
      First  : out Positive;
      Last   : out Natural)
     renames Shared.Find_Token;

   function Translate (Source : Wide_String; Mapping : Wide_Maps.Wide_Character_Mapping) return Wide_String
     renames Shared.Translate;
   procedure Translate (Source : in out Wide_String; Mapping : Wide_Maps.Wide_Character_Mapping)
     renames Shared.Translate;
   function Translate (Source : Wide_String; Mapping : Wide_Maps.Wide_Character_Mapping_Function) return Wide_String
     renames Shared.Translate;
   procedure Translate (Source : in out Wide_String; Mapping : Wide_Maps.Wide_Character_Mapping_Function)
     renames Shared.Translate;

   function Replace_Slice (Source : Wide_String; Low : Positive; High : Natural; By : Wide_String) return Wide_String
     renames Shared.Replace_Slice;
   procedure Replace_Slice
     (Source  : in out Wide_String;
      Low     : Positive;
      High    : Natural;
      By      : Wide_String;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Wide_Character := Wide_Space)
     renames Shared.Replace_Slice;

   function Insert (Source : Wide_String; Before : Positive; New_Item : Wide_String) return Wide_String
     renames Shared.Insert;
   procedure Insert (Source : in out Wide_String; Before : Positive; New_Item : Wide_String; Drop : Truncation := Error)
     renames Shared.Insert;

   function Overwrite (Source : Wide_String; Position : Positive; New_Item : Wide_String) return Wide_String
     renames Shared.Overwrite;
   procedure Overwrite
     (Source : in out Wide_String; Position : Positive; New_Item : Wide_String; Drop : Truncation := Right)
     renames Shared.Overwrite;

   function Delete (Source : Wide_String; From : Positive; Through : Natural) return Wide_String renames Shared.Delete;
   procedure Delete
     (Source  : in out Wide_String;
      From    : Positive;
      Through : Natural;
      Justify : Alignment := Left;
      Pad     : Wide_Character := Wide_Space)
     renames Shared.Delete;

   function Trim (Source : Wide_String; Side : Trim_End) return Wide_String renames Shared.Trim;
   procedure Trim
     (Source : in out Wide_String; Side : Trim_End; Justify : Alignment := Left; Pad : Wide_Character := Wide_Space)
     renames Shared.Trim;
   function Trim
     (Source : Wide_String; Left : Wide_Maps.Wide_Character_Set; Right : Wide_Maps.Wide_Character_Set)
      return Wide_String
     renames Shared.Trim;
   procedure Trim
     (Source  : in out Wide_String;
      Left    : Wide_Maps.Wide_Character_Set;
      Right   : Wide_Maps.Wide_Character_Set;
      Justify : Alignment := Strings.Left;
      Pad     : Wide_Character := Wide_Space)
     renames Shared.Trim;

   function Head (Source : Wide_String; Count : Natural; Pad : Wide_Character := Wide_Space) return Wide_String
     renames Shared.Head;
   procedure Head
     (Source : in out Wide_String; Count : Natural; Justify : Alignment := Left; Pad : Wide_Character := Wide_Space)
     renames Shared.Head;

   function Tail (Source : Wide_String; Count : Natural; Pad : Wide_Character := Wide_Space) return Wide_String
     renames Shared.Tail;
   procedure Tail
     (Source : in out Wide_String; Count : Natural; Justify : Alignment := Left; Pad : Wide_Character := Wide_Space)
     renames Shared.Tail;

   function "*" (Left : Natural; Right : Wide_Character) return Wide_String renames Shared."*";
   function "*" (Left : Natural; Right : Wide_String) return Wide_String renames Shared."*";

end Ada.Strings.Wide_Fixed;
