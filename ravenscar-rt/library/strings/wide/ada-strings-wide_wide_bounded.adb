with Ada.Strings.Generic_Edits;
with Ada.Strings.Wide_Wide_Fixed;

package body Ada.Strings.Wide_Wide_Bounded is

   package Shared is
     new Generic_Edits
       (Wide_Wide_Character, Wide_Wide_String, Wide_Wide_Maps.Wide_Wide_Character_Set, Wide_Wide_Maps.Is_In);

   package body Generic_Bounded_Length is

      function Compose
        (Before, Middle, After : Wide_Wide_String; Times : Natural; Drop : Truncation) return Bounded_Wide_Wide_String
      is
      begin
         return Result : Bounded_Wide_Wide_String do
            Result.Length := Shared.Kept_Length (Before'Length, Middle'Length, After'Length, Times, Max_Length, Drop);
            Shared.Assemble (Result.Data (1 .. Result.Length), Before, Middle, After, Times, Drop);
         end return;
      end Compose;

      package Edits is new Shared.Results (Bounded_Wide_Wide_String, Compose);

      function Length (Source : Bounded_Wide_Wide_String) return Length_Range is (Source.Length);
      function To_Bounded_Wide_Wide_String
        (Source : Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Copy (Source, Drop));

      procedure Set_Bounded_Wide_Wide_String
        (Target : out Bounded_Wide_Wide_String; Source : Wide_Wide_String; Drop : Truncation := Error)
      is
      begin
         Target := Edits.Copy (Source, Drop);
      end Set_Bounded_Wide_Wide_String;

      procedure Append
        (Source : in out Bounded_Wide_Wide_String; New_Item : Wide_Wide_String; Drop : Truncation := Error)
      is
      begin
         if New_Item'Length > Max_Length - Source.Length then
            Source := Append (Source, New_Item, Drop);
         elsif New_Item'Length > 0 then
            Source.Data (Source.Length + 1 .. Source.Length + New_Item'Length) := New_Item;
            Source.Length := Source.Length + New_Item'Length;
         end if;
      end Append;

      function To_Wide_Wide_String (Source : Bounded_Wide_Wide_String) return Wide_Wide_String is
        (Source.Data (1 .. Source.Length));

      function Append
        (Left, Right : Bounded_Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Join (Left.Data (1 .. Left.Length), Right.Data (1 .. Right.Length), Drop));
      function Append
        (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String
      is (Edits.Join (Left.Data (1 .. Left.Length), Right, Drop));
      function Append
        (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String
      is (Edits.Join (Left, Right.Data (1 .. Right.Length), Drop));
      function Append
        (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_Character; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String
      is (Edits.Join (Left.Data (1 .. Left.Length), (1 => Right), Drop));
      function Append
        (Left : Wide_Wide_Character; Right : Bounded_Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String
      is (Edits.Join ((1 => Left), Right.Data (1 .. Right.Length), Drop));

      procedure Append
        (Source : in out Bounded_Wide_Wide_String; New_Item : Bounded_Wide_Wide_String; Drop : Truncation := Error)
      is
      begin
         Append (Source, New_Item.Data (1 .. New_Item.Length), Drop);
      end Append;

      procedure Append
        (Source : in out Bounded_Wide_Wide_String; New_Item : Wide_Wide_Character; Drop : Truncation := Error)
      is
      begin
         Append (Source, Wide_Wide_String'(1 => New_Item), Drop);
      end Append;

      function "&" (Left, Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String is
        (Edits.Join (Left.Data (1 .. Left.Length), Right.Data (1 .. Right.Length)));
      function "&" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Bounded_Wide_Wide_String is
        (Edits.Join (Left.Data (1 .. Left.Length), Right));
      function "&" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String is
        (Edits.Join (Left, Right.Data (1 .. Right.Length)));
      function "&" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_Character) return Bounded_Wide_Wide_String is
        (Edits.Join (Left.Data (1 .. Left.Length), (1 => Right)));
      function "&" (Left : Wide_Wide_Character; Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String is
        (Edits.Join ((1 => Left), Right.Data (1 .. Right.Length)));

      function Element (Source : Bounded_Wide_Wide_String; Index : Positive) return Wide_Wide_Character is
      begin
         Shared.Check_Index (Index, Length (Source));
         return Source.Data (Index);
      end Element;

      procedure Replace_Element (Source : in out Bounded_Wide_Wide_String; Index : Positive; By : Wide_Wide_Character)
      is
      begin
         Shared.Check_Index (Index, Length (Source));
         Source.Data (Index) := By;
      end Replace_Element;

      function Slice (Source : Bounded_Wide_Wide_String; Low : Positive; High : Natural) return Wide_Wide_String is
      begin
         Shared.Check_Slice (Low, High, Length (Source));
         return Source.Data (Low .. High);
      end Slice;

      function Bounded_Slice
        (Source : Bounded_Wide_Wide_String; Low : Positive; High : Natural) return Bounded_Wide_Wide_String
      is (Edits.Slice (Source.Data (1 .. Source.Length), Low, High));

      procedure Bounded_Slice
        (Source : Bounded_Wide_Wide_String; Target : out Bounded_Wide_Wide_String; Low : Positive; High : Natural)
      is
      begin
         Target := Bounded_Slice (Source, Low, High);
      end Bounded_Slice;

      function "=" (Left, Right : Bounded_Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) = Right.Data (1 .. Right.Length));
      function "=" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) = Right);
      function "=" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean is
        (Left = Right.Data (1 .. Right.Length));

      function "<" (Left, Right : Bounded_Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) < Right.Data (1 .. Right.Length));
      function "<" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) < Right);
      function "<" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean is
        (Left < Right.Data (1 .. Right.Length));

      function "<=" (Left, Right : Bounded_Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) <= Right.Data (1 .. Right.Length));
      function "<=" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) <= Right);
      function "<=" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean is
        (Left <= Right.Data (1 .. Right.Length));

      function ">" (Left, Right : Bounded_Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) > Right.Data (1 .. Right.Length));
      function ">" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) > Right);
      function ">" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean is
        (Left > Right.Data (1 .. Right.Length));

      function ">=" (Left, Right : Bounded_Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) >= Right.Data (1 .. Right.Length));
      function ">=" (Left : Bounded_Wide_Wide_String; Right : Wide_Wide_String) return Boolean is
        (Left.Data (1 .. Left.Length) >= Right);
      function ">=" (Left : Wide_Wide_String; Right : Bounded_Wide_Wide_String) return Boolean is
        (Left >= Right.Data (1 .. Right.Length));

      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         From    : Positive;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping := Wide_Wide_Maps.Identity) return Natural
      is (Wide_Wide_Fixed.Index (Source.Data (1 .. Source.Length), Pattern, From, Going, Mapping));
      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         From    : Positive;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function) return Natural
      is (Wide_Wide_Fixed.Index (Source.Data (1 .. Source.Length), Pattern, From, Going, Mapping));
      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping := Wide_Wide_Maps.Identity) return Natural
      is (Wide_Wide_Fixed.Index (Source.Data (1 .. Source.Length), Pattern, Going, Mapping));
      function Index
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Going   : Direction := Forward;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function) return Natural
      is (Wide_Wide_Fixed.Index (Source.Data (1 .. Source.Length), Pattern, Going, Mapping));
      function Index
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         From   : Positive;
         Test   : Membership := Inside;
         Going  : Direction := Forward) return Natural
      is (Wide_Wide_Fixed.Index (Source.Data (1 .. Source.Length), Set, From, Test, Going));
      function Index
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Test   : Membership := Inside;
         Going  : Direction := Forward) return Natural
      is (Wide_Wide_Fixed.Index (Source.Data (1 .. Source.Length), Set, Test, Going));

      function Index_Non_Blank
        (Source : Bounded_Wide_Wide_String; From : Positive; Going : Direction := Forward) return Natural
      is (Wide_Wide_Fixed.Index_Non_Blank (Source.Data (1 .. Source.Length), From, Going));
      function Index_Non_Blank (Source : Bounded_Wide_Wide_String; Going : Direction := Forward) return Natural is
        (Wide_Wide_Fixed.Index_Non_Blank (Source.Data (1 .. Source.Length), Going));

      function Count
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping := Wide_Wide_Maps.Identity) return Natural
      is (Wide_Wide_Fixed.Count (Source.Data (1 .. Source.Length), Pattern, Mapping));
      function Count
        (Source  : Bounded_Wide_Wide_String;
         Pattern : Wide_Wide_String;
         Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function) return Natural
      is (Wide_Wide_Fixed.Count (Source.Data (1 .. Source.Length), Pattern, Mapping));
      function Count (Source : Bounded_Wide_Wide_String; Set : Wide_Wide_Maps.Wide_Wide_Character_Set) return Natural is
        (Wide_Wide_Fixed.Count (Source.Data (1 .. Source.Length), Set));

      procedure Find_Token
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         From   : Positive;
         Test   : Membership;
         First  : out Positive;
         Last   : out Natural)
      is
      begin
         Wide_Wide_Fixed.Find_Token (Source.Data (1 .. Source.Length), Set, From, Test, First, Last);
      end Find_Token;

      procedure Find_Token
        (Source : Bounded_Wide_Wide_String;
         Set    : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Test   : Membership;
         First  : out Positive;
         Last   : out Natural)
      is
      begin
         Wide_Wide_Fixed.Find_Token (Source.Data (1 .. Source.Length), Set, Test, First, Last);
      end Find_Token;

      function Translate
        (Source : Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping)
         return Bounded_Wide_Wide_String
      is
      begin
         return Result : Bounded_Wide_Wide_String := Source do
            Translate (Result, Mapping);
         end return;
      end Translate;

      procedure Translate
        (Source : in out Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping)
      is
      begin
         Wide_Wide_Fixed.Translate (Source.Data (1 .. Source.Length), Mapping);
      end Translate;

      function Translate
        (Source : Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function)
         return Bounded_Wide_Wide_String
      is
      begin
         return Result : Bounded_Wide_Wide_String := Source do
            Translate (Result, Mapping);
         end return;
      end Translate;

      procedure Translate
        (Source : in out Bounded_Wide_Wide_String; Mapping : Wide_Wide_Maps.Wide_Wide_Character_Mapping_Function)
      is
      begin
         Wide_Wide_Fixed.Translate (Source.Data (1 .. Source.Length), Mapping);
      end Translate;

      function Replace_Slice
        (Source : Bounded_Wide_Wide_String;
         Low    : Positive;
         High   : Natural;
         By     : Wide_Wide_String;
         Drop   : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Replace_Slice (Source.Data (1 .. Source.Length), Low, High, By, Drop));

      procedure Replace_Slice
        (Source : in out Bounded_Wide_Wide_String;
         Low    : Positive;
         High   : Natural;
         By     : Wide_Wide_String;
         Drop   : Truncation := Error)
      is
      begin
         Source := Replace_Slice (Source, Low, High, By, Drop);
      end Replace_Slice;

      function Insert
        (Source : Bounded_Wide_Wide_String; Before : Positive; New_Item : Wide_Wide_String; Drop : Truncation := Error)
         return Bounded_Wide_Wide_String
      is (Edits.Insert (Source.Data (1 .. Source.Length), Before, New_Item, Drop));

      procedure Insert
        (Source   : in out Bounded_Wide_Wide_String;
         Before   : Positive;
         New_Item : Wide_Wide_String;
         Drop     : Truncation := Error)
      is
      begin
         Source := Insert (Source, Before, New_Item, Drop);
      end Insert;

      function Overwrite
        (Source   : Bounded_Wide_Wide_String;
         Position : Positive;
         New_Item : Wide_Wide_String;
         Drop     : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Overwrite (Source.Data (1 .. Source.Length), Position, New_Item, Drop));

      procedure Overwrite
        (Source   : in out Bounded_Wide_Wide_String;
         Position : Positive;
         New_Item : Wide_Wide_String;
         Drop     : Truncation := Error)
      is
      begin
         Source := Overwrite (Source, Position, New_Item, Drop);
      end Overwrite;

      function Delete
        (Source : Bounded_Wide_Wide_String; From : Positive; Through : Natural) return Bounded_Wide_Wide_String
      is (Edits.Delete (Source.Data (1 .. Source.Length), From, Through));

      procedure Delete (Source : in out Bounded_Wide_Wide_String; From : Positive; Through : Natural) is
      begin
         Source := Delete (Source, From, Through);
      end Delete;

      function Trim (Source : Bounded_Wide_Wide_String; Side : Trim_End) return Bounded_Wide_Wide_String is
        (Edits.Trim (Source.Data (1 .. Source.Length), Side));

      procedure Trim (Source : in out Bounded_Wide_Wide_String; Side : Trim_End) is
      begin
         Source := Trim (Source, Side);
      end Trim;

      function Trim
        (Source : Bounded_Wide_Wide_String;
         Left   : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Right  : Wide_Wide_Maps.Wide_Wide_Character_Set) return Bounded_Wide_Wide_String
      is (Edits.Trim (Source.Data (1 .. Source.Length), Left, Right));

      procedure Trim
        (Source : in out Bounded_Wide_Wide_String;
         Left   : Wide_Wide_Maps.Wide_Wide_Character_Set;
         Right  : Wide_Wide_Maps.Wide_Wide_Character_Set)
      is
      begin
         Source := Trim (Source, Left, Right);
      end Trim;

      function Head
        (Source : Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Head (Source.Data (1 .. Source.Length), Count, Pad, Drop));

      procedure Head
        (Source : in out Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error)
      is
      begin
         Source := Head (Source, Count, Pad, Drop);
      end Head;

      function Tail
        (Source : Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Tail (Source.Data (1 .. Source.Length), Count, Pad, Drop));

      procedure Tail
        (Source : in out Bounded_Wide_Wide_String;
         Count  : Natural;
         Pad    : Wide_Wide_Character := Wide_Wide_Space;
         Drop   : Truncation := Error)
      is
      begin
         Source := Tail (Source, Count, Pad, Drop);
      end Tail;

      function "*" (Left : Natural; Right : Wide_Wide_Character) return Bounded_Wide_Wide_String is
        (Edits.Replicate (Left, (1 => Right)));
      function "*" (Left : Natural; Right : Wide_Wide_String) return Bounded_Wide_Wide_String is
        (Edits.Replicate (Left, Right));
      function "*" (Left : Natural; Right : Bounded_Wide_Wide_String) return Bounded_Wide_Wide_String is
        (Edits.Replicate (Left, Right.Data (1 .. Right.Length)));

      function Replicate
        (Count : Natural; Item : Wide_Wide_Character; Drop : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Replicate (Count, (1 => Item), Drop));
      function Replicate
        (Count : Natural; Item : Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Replicate (Count, Item, Drop));
      function Replicate
        (Count : Natural; Item : Bounded_Wide_Wide_String; Drop : Truncation := Error) return Bounded_Wide_Wide_String
      is (Edits.Replicate (Count, Item.Data (1 .. Item.Length), Drop));
   end Generic_Bounded_Length;

end Ada.Strings.Wide_Wide_Bounded;
