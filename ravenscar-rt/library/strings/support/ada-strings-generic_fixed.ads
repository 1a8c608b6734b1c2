--  Strings.Fixed for characters of any width (RM A.4.3).

generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
   type Character_Set is private;
   type Character_Mapping is private;
   type Character_Mapping_Function is private;
   with function Is_In (Element : Character_Type; Set : Character_Set) return Boolean is <>;
   with function Value (Map : Character_Mapping; Element : Character_Type) return Character_Type is <>;
   with function Apply (Map : Character_Mapping_Function; Element : Character_Type) return Character_Type;
   with function Identity return Character_Mapping;
package Ada.Strings.Generic_Fixed is
   pragma Preelaborate;

   function Blank return Character_Type is (Character_Type'Val (32));

   procedure Move
     (Source  : Text;
      Target  : out Text;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Character_Type := Blank);

   function Index
     (Source  : Text;
      Pattern : Text;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Character_Mapping := Identity) return Natural;
   function Index
     (Source  : Text;
      Pattern : Text;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Character_Mapping_Function) return Natural;
   function Index
     (Source  : Text;
      Pattern : Text;
      Going   : Direction := Forward;
      Mapping : Character_Mapping := Identity) return Natural;
   function Index
     (Source : Text; Pattern : Text; Going : Direction := Forward; Mapping : Character_Mapping_Function)
      return Natural;
   function Index
     (Source : Text;
      Set    : Character_Set;
      From   : Positive;
      Test   : Membership := Inside;
      Going  : Direction := Forward) return Natural;
   function Index
     (Source : Text; Set : Character_Set; Test : Membership := Inside; Going : Direction := Forward)
      return Natural;

   function Index_Non_Blank (Source : Text; From : Positive; Going : Direction := Forward) return Natural;
   function Index_Non_Blank (Source : Text; Going : Direction := Forward) return Natural;

   function Count (Source : Text; Pattern : Text; Mapping : Character_Mapping := Identity) return Natural;
   function Count (Source : Text; Pattern : Text; Mapping : Character_Mapping_Function) return Natural;
   function Count (Source : Text; Set : Character_Set) return Natural;

   procedure Find_Token
     (Source : Text;
      Set    : Character_Set;
      From   : Positive;
      Test   : Membership;
      First  : out Positive;
      Last   : out Natural);
   procedure Find_Token
     (Source : Text; Set : Character_Set; Test : Membership; First : out Positive; Last : out Natural);

   function Translate (Source : Text; Mapping : Character_Mapping) return Text;
   procedure Translate (Source : in out Text; Mapping : Character_Mapping);
   function Translate (Source : Text; Mapping : Character_Mapping_Function) return Text;
   procedure Translate (Source : in out Text; Mapping : Character_Mapping_Function);

   function Replace_Slice (Source : Text; Low : Positive; High : Natural; By : Text) return Text;
   procedure Replace_Slice
     (Source  : in out Text;
      Low     : Positive;
      High    : Natural;
      By      : Text;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Character_Type := Blank);

   function Insert (Source : Text; Before : Positive; New_Item : Text) return Text;
   procedure Insert (Source : in out Text; Before : Positive; New_Item : Text; Drop : Truncation := Error);

   function Overwrite (Source : Text; Position : Positive; New_Item : Text) return Text;
   procedure Overwrite (Source : in out Text; Position : Positive; New_Item : Text; Drop : Truncation := Right);

   function Delete (Source : Text; From : Positive; Through : Natural) return Text;
   procedure Delete
     (Source  : in out Text;
      From    : Positive;
      Through : Natural;
      Justify : Alignment := Left;
      Pad     : Character_Type := Blank);

   function Trim (Source : Text; Side : Trim_End) return Text;
   procedure Trim (Source : in out Text; Side : Trim_End; Justify : Alignment := Left; Pad : Character_Type := Blank);
   function Trim (Source : Text; Left : Character_Set; Right : Character_Set) return Text;
   procedure Trim
     (Source  : in out Text;
      Left    : Character_Set;
      Right   : Character_Set;
      Justify : Alignment := Strings.Left;
      Pad     : Character_Type := Blank);

   function Head (Source : Text; Count : Natural; Pad : Character_Type := Blank) return Text;
   procedure Head (Source : in out Text; Count : Natural; Justify : Alignment := Left; Pad : Character_Type := Blank);

   function Tail (Source : Text; Count : Natural; Pad : Character_Type := Blank) return Text;
   procedure Tail (Source : in out Text; Count : Natural; Justify : Alignment := Left; Pad : Character_Type := Blank);

   function "*" (Left : Natural; Right : Character_Type) return Text;
   function "*" (Left : Natural; Right : Text) return Text;

   pragma Conceal (Blank);
end Ada.Strings.Generic_Fixed;
