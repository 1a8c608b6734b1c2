with Ada.Strings.Generic_Fixed;

package body Ada.Strings.Fixed is
   use Maps;

   function Apply (Map : Character_Mapping_Function; Element : Character) return Character is (Map (Element));

   package Shared is
     new Generic_Fixed
       (Character, String, Character_Set, Character_Mapping, Character_Mapping_Function, Apply => Apply);

   procedure Move
     (Source  : String;
      Target  : out String;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Character := Space)
     renames Shared.Move;

   function Index
     (Source  : String;
      Pattern : String;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     renames Shared.Index;
   function Index
     (Source  : String;
      Pattern : String;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural
     renames Shared.Index;
   function Index
     (Source  : String;
      Pattern : String;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     renames Shared.Index;
   function Index
     (Source : String; Pattern : String; Going : Direction := Forward; Mapping : Maps.Character_Mapping_Function)
      return Natural
     renames Shared.Index;
   function Index
     (Source : String;
      Set    : Maps.Character_Set;
      From   : Positive;
      Test   : Membership := Inside;
      Going  : Direction := Forward) return Natural
     renames Shared.Index;
   function Index
     (Source : String; Set : Maps.Character_Set; Test : Membership := Inside; Going : Direction := Forward)
      return Natural
     renames Shared.Index;

   function Index_Non_Blank (Source : String; From : Positive; Going : Direction := Forward) return Natural
     renames Shared.Index_Non_Blank;
   function Index_Non_Blank (Source : String; Going : Direction := Forward) return Natural
     renames Shared.Index_Non_Blank;

   function Count (Source : String; Pattern : String; Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     renames Shared.Count;
   function Count (Source : String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural
     renames Shared.Count;
   function Count (Source : String; Set : Maps.Character_Set) return Natural renames Shared.Count;

   procedure Find_Token
     (Source : String;
      Set    : Maps.Character_Set;
      From   : Positive;
      Test   : Membership;
      First  : out Positive;
      Last   : out Natural)
     renames Shared.Find_Token;
   procedure Find_Token
     (Source : String; Set : Maps.Character_Set; Test : Membership; First : out Positive; Last : out Natural)
     renames Shared.Find_Token;

   function Translate (Source : String; Mapping : Maps.Character_Mapping) return String renames Shared.Translate;
   procedure Translate (Source : in out String; Mapping : Maps.Character_Mapping) renames Shared.Translate;
   function Translate (Source : String; Mapping : Maps.Character_Mapping_Function) return String
     renames Shared.Translate;
   procedure Translate (Source : in out String; Mapping : Maps.Character_Mapping_Function) renames Shared.Translate;

   function Replace_Slice (Source : String; Low : Positive; High : Natural; By : String) return String
     renames Shared.Replace_Slice;
   procedure Replace_Slice
     (Source  : in out String;
      Low     : Positive;
      High    : Natural;
      By      : String;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Character := Space)
     renames Shared.Replace_Slice;

   function Insert (Source : String; Before : Positive; New_Item : String) return String renames Shared.Insert;
   procedure Insert (Source : in out String; Before : Positive; New_Item : String; Drop : Truncation := Error)
     renames Shared.Insert;

   function Overwrite (Source : String; Position : Positive; New_Item : String) return String renames Shared.Overwrite;
   procedure Overwrite (Source : in out String; Position : Positive; New_Item : String; Drop : Truncation := Right)
     renames Shared.Overwrite;

   function Delete (Source : String; From : Positive; Through : Natural) return String renames Shared.Delete;
   procedure Delete
     (Source : in out String; From : Positive; Through : Natural; Justify : Alignment := Left; Pad : Character := Space)
     renames Shared.Delete;

   function Trim (Source : String; Side : Trim_End) return String renames Shared.Trim;
   procedure Trim (Source : in out String; Side : Trim_End; Justify : Alignment := Left; Pad : Character := Space)
     renames Shared.Trim;
   function Trim (Source : String; Left : Maps.Character_Set; Right : Maps.Character_Set) return String
     renames Shared.Trim;
   procedure Trim
     (Source  : in out String;
      Left    : Maps.Character_Set;
      Right   : Maps.Character_Set;
      Justify : Alignment := Strings.Left;
      Pad     : Character := Space)
     renames Shared.Trim;

   function Head (Source : String; Count : Natural; Pad : Character := Space) return String renames Shared.Head;
   procedure Head (Source : in out String; Count : Natural; Justify : Alignment := Left; Pad : Character := Space)
     renames Shared.Head;

   function Tail (Source : String; Count : Natural; Pad : Character := Space) return String renames Shared.Tail;
   procedure Tail (Source : in out String; Count : Natural; Justify : Alignment := Left; Pad : Character := Space)
     renames Shared.Tail;

   function "*" (Left : Natural; Right : Character) return String renames Shared."*";
   function "*" (Left : Natural; Right : String) return String renames Shared."*";

end Ada.Strings.Fixed;
