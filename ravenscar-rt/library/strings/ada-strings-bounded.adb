with Ada.Strings.Generic_Edits;
with Ada.Strings.Fixed;

package body Ada.Strings.Bounded is

   package Shared is new Generic_Edits (Character, String, Maps.Character_Set, Maps.Is_In);

   package body Generic_Bounded_Length is

      function Compose (Before, Middle, After : String; Times : Natural; Drop : Truncation) return Bounded_String is
      begin
         return Result : Bounded_String do
            Result.Length := Shared.Kept_Length (Before'Length, Middle'Length, After'Length, Times, Max_Length, Drop);
            Shared.Assemble (Result.Data (1 .. Result.Length), Before, Middle, After, Times, Drop);
         end return;
      end Compose;

      package Edits is new Shared.Results (Bounded_String, Compose);

      function Length (Source : Bounded_String) return Length_Range is (Source.Length);
      function To_Bounded_String (Source : String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Copy (Source, Drop));

      procedure Set_Bounded_String (Target : out Bounded_String; Source : String; Drop : Truncation := Error) is
      begin
         Target := Edits.Copy (Source, Drop);
      end Set_Bounded_String;

      procedure Append (Source : in out Bounded_String; New_Item : String; Drop : Truncation := Error) is
      begin
         if New_Item'Length > Max_Length - Source.Length then
            Source := Append (Source, New_Item, Drop);
         elsif New_Item'Length > 0 then
            Source.Data (Source.Length + 1 .. Source.Length + New_Item'Length) := New_Item;
            Source.Length := Source.Length + New_Item'Length;
         end if;
      end Append;

      function To_String (Source : Bounded_String) return String is (Source.Data (1 .. Source.Length));

      function Append (Left, Right : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Join (Left.Data (1 .. Left.Length), Right.Data (1 .. Right.Length), Drop));
      function Append (Left : Bounded_String; Right : String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Join (Left.Data (1 .. Left.Length), Right, Drop));
      function Append (Left : String; Right : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Join (Left, Right.Data (1 .. Right.Length), Drop));
      function Append (Left : Bounded_String; Right : Character; Drop : Truncation := Error) return Bounded_String is
        (Edits.Join (Left.Data (1 .. Left.Length), (1 => Right), Drop));
      function Append (Left : Character; Right : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Join ((1 => Left), Right.Data (1 .. Right.Length), Drop));

      procedure Append (Source : in out Bounded_String; New_Item : Bounded_String; Drop : Truncation := Error) is
      begin
         Append (Source, New_Item.Data (1 .. New_Item.Length), Drop);
      end Append;

      procedure Append (Source : in out Bounded_String; New_Item : Character; Drop : Truncation := Error) is
      begin
         Append (Source, String'(1 => New_Item), Drop);
      end Append;

      function "&" (Left, Right : Bounded_String) return Bounded_String is
        (Edits.Join (Left.Data (1 .. Left.Length), Right.Data (1 .. Right.Length)));
      function "&" (Left : Bounded_String; Right : String) return Bounded_String is
        (Edits.Join (Left.Data (1 .. Left.Length), Right));
      function "&" (Left : String; Right : Bounded_String) return Bounded_String is
        (Edits.Join (Left, Right.Data (1 .. Right.Length)));
      function "&" (Left : Bounded_String; Right : Character) return Bounded_String is
        (Edits.Join (Left.Data (1 .. Left.Length), (1 => Right)));
      function "&" (Left : Character; Right : Bounded_String) return Bounded_String is
        (Edits.Join ((1 => Left), Right.Data (1 .. Right.Length)));

      function Element (Source : Bounded_String; Index : Positive) return Character is
      begin
         Shared.Check_Index (Index, Length (Source));
         return Source.Data (Index);
      end Element;

      procedure Replace_Element (Source : in out Bounded_String; Index : Positive; By : Character) is
      begin
         Shared.Check_Index (Index, Length (Source));
         Source.Data (Index) := By;
      end Replace_Element;

      function Slice (Source : Bounded_String; Low : Positive; High : Natural) return String is
      begin
         Shared.Check_Slice (Low, High, Length (Source));
         return Source.Data (Low .. High);
      end Slice;

      function Bounded_Slice (Source : Bounded_String; Low : Positive; High : Natural) return Bounded_String is
        (Edits.Slice (Source.Data (1 .. Source.Length), Low, High));

      procedure Bounded_Slice (Source : Bounded_String; Target : out Bounded_String; Low : Positive; High : Natural) is
      begin
         Target := Bounded_Slice (Source, Low, High);
      end Bounded_Slice;

      function "=" (Left, Right : Bounded_String) return Boolean is
        (Left.Data (1 .. Left.Length) = Right.Data (1 .. Right.Length));
      function "=" (Left : Bounded_String; Right : String) return Boolean is (Left.Data (1 .. Left.Length) = Right);
      function "=" (Left : String; Right : Bounded_String) return Boolean is (Left = Right.Data (1 .. Right.Length));

      function "<" (Left, Right : Bounded_String) return Boolean is
        (Left.Data (1 .. Left.Length) < Right.Data (1 .. Right.Length));
      function "<" (Left : Bounded_String; Right : String) return Boolean is (Left.Data (1 .. Left.Length) < Right);
      function "<" (Left : String; Right : Bounded_String) return Boolean is (Left < Right.Data (1 .. Right.Length));

      function "<=" (Left, Right : Bounded_String) return Boolean is
        (Left.Data (1 .. Left.Length) <= Right.Data (1 .. Right.Length));
      function "<=" (Left : Bounded_String; Right : String) return Boolean is (Left.Data (1 .. Left.Length) <= Right);
      function "<=" (Left : String; Right : Bounded_String) return Boolean is (Left <= Right.Data (1 .. Right.Length));

      function ">" (Left, Right : Bounded_String) return Boolean is
        (Left.Data (1 .. Left.Length) > Right.Data (1 .. Right.Length));
      function ">" (Left : Bounded_String; Right : String) return Boolean is (Left.Data (1 .. Left.Length) > Right);
      function ">" (Left : String; Right : Bounded_String) return Boolean is (Left > Right.Data (1 .. Right.Length));

      function ">=" (Left, Right : Bounded_String) return Boolean is
        (Left.Data (1 .. Left.Length) >= Right.Data (1 .. Right.Length));
      function ">=" (Left : Bounded_String; Right : String) return Boolean is (Left.Data (1 .. Left.Length) >= Right);
      function ">=" (Left : String; Right : Bounded_String) return Boolean is (Left >= Right.Data (1 .. Right.Length));

      function Index
        (Source  : Bounded_String;
         Pattern : String;
         From    : Positive;
         Going   : Direction := Forward;
         Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
      is (Fixed.Index (Source.Data (1 .. Source.Length), Pattern, From, Going, Mapping));
      function Index
        (Source  : Bounded_String;
         Pattern : String;
         From    : Positive;
         Going   : Direction := Forward;
         Mapping : Maps.Character_Mapping_Function) return Natural
      is (Fixed.Index (Source.Data (1 .. Source.Length), Pattern, From, Going, Mapping));
      function Index
        (Source  : Bounded_String;
         Pattern : String;
         Going   : Direction := Forward;
         Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
      is (Fixed.Index (Source.Data (1 .. Source.Length), Pattern, Going, Mapping));
      function Index
        (Source  : Bounded_String;
         Pattern : String;
         Going   : Direction := Forward;
         Mapping : Maps.Character_Mapping_Function) return Natural
      is (Fixed.Index (Source.Data (1 .. Source.Length), Pattern, Going, Mapping));
      function Index
        (Source : Bounded_String;
         Set    : Maps.Character_Set;
         From   : Positive;
         Test   : Membership := Inside;
         Going  : Direction := Forward) return Natural
      is (Fixed.Index (Source.Data (1 .. Source.Length), Set, From, Test, Going));
      function Index
        (Source : Bounded_String; Set : Maps.Character_Set; Test : Membership := Inside; Going : Direction := Forward)
         return Natural
      is (Fixed.Index (Source.Data (1 .. Source.Length), Set, Test, Going));

      function Index_Non_Blank (Source : Bounded_String; From : Positive; Going : Direction := Forward) return Natural
      is (Fixed.Index_Non_Blank (Source.Data (1 .. Source.Length), From, Going));
      function Index_Non_Blank (Source : Bounded_String; Going : Direction := Forward) return Natural is
        (Fixed.Index_Non_Blank (Source.Data (1 .. Source.Length), Going));

      function Count
        (Source : Bounded_String; Pattern : String; Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
      is (Fixed.Count (Source.Data (1 .. Source.Length), Pattern, Mapping));
      function Count
        (Source : Bounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural
      is (Fixed.Count (Source.Data (1 .. Source.Length), Pattern, Mapping));
      function Count (Source : Bounded_String; Set : Maps.Character_Set) return Natural is
        (Fixed.Count (Source.Data (1 .. Source.Length), Set));

      procedure Find_Token
        (Source : Bounded_String;
         Set    : Maps.Character_Set;
         From   : Positive;
         Test   : Membership;
         First  : out Positive;
         Last   : out Natural)
      is
      begin
         Fixed.Find_Token (Source.Data (1 .. Source.Length), Set, From, Test, First, Last);
      end Find_Token;

      procedure Find_Token
        (Source : Bounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive; Last : out Natural)
      is
      begin
         Fixed.Find_Token (Source.Data (1 .. Source.Length), Set, Test, First, Last);
      end Find_Token;

      function Translate (Source : Bounded_String; Mapping : Maps.Character_Mapping) return Bounded_String is
      begin
         return Result : Bounded_String := Source do
            Translate (Result, Mapping);
         end return;
      end Translate;

      procedure Translate (Source : in out Bounded_String; Mapping : Maps.Character_Mapping) is
      begin
         Fixed.Translate (Source.Data (1 .. Source.Length), Mapping);
      end Translate;

      function Translate (Source : Bounded_String; Mapping : Maps.Character_Mapping_Function) return Bounded_String is
      begin
         return Result : Bounded_String := Source do
            Translate (Result, Mapping);
         end return;
      end Translate;

      procedure Translate (Source : in out Bounded_String; Mapping : Maps.Character_Mapping_Function) is
      begin
         Fixed.Translate (Source.Data (1 .. Source.Length), Mapping);
      end Translate;

      function Replace_Slice
        (Source : Bounded_String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error)
         return Bounded_String
      is (Edits.Replace_Slice (Source.Data (1 .. Source.Length), Low, High, By, Drop));

      procedure Replace_Slice
        (Source : in out Bounded_String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error)
      is
      begin
         Source := Replace_Slice (Source, Low, High, By, Drop);
      end Replace_Slice;

      function Insert
        (Source : Bounded_String; Before : Positive; New_Item : String; Drop : Truncation := Error)
         return Bounded_String
      is (Edits.Insert (Source.Data (1 .. Source.Length), Before, New_Item, Drop));

      procedure Insert
        (Source : in out Bounded_String; Before : Positive; New_Item : String; Drop : Truncation := Error)
      is
      begin
         Source := Insert (Source, Before, New_Item, Drop);
      end Insert;

      function Overwrite
        (Source : Bounded_String; Position : Positive; New_Item : String; Drop : Truncation := Error)
         return Bounded_String
      is (Edits.Overwrite (Source.Data (1 .. Source.Length), Position, New_Item, Drop));

      procedure Overwrite
        (Source : in out Bounded_String; Position : Positive; New_Item : String; Drop : Truncation := Error)
      is
      begin
         Source := Overwrite (Source, Position, New_Item, Drop);
      end Overwrite;

      function Delete (Source : Bounded_String; From : Positive; Through : Natural) return Bounded_String is
        (Edits.Delete (Source.Data (1 .. Source.Length), From, Through));

      procedure Delete (Source : in out Bounded_String; From : Positive; Through : Natural) is
      begin
         Source := Delete (Source, From, Through);
      end Delete;

      function Trim (Source : Bounded_String; Side : Trim_End) return Bounded_String is
        (Edits.Trim (Source.Data (1 .. Source.Length), Side));

      procedure Trim (Source : in out Bounded_String; Side : Trim_End) is
      begin
         Source := Trim (Source, Side);
      end Trim;

      function Trim
        (Source : Bounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) return Bounded_String
      is (Edits.Trim (Source.Data (1 .. Source.Length), Left, Right));

      procedure Trim (Source : in out Bounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) is
      begin
         Source := Trim (Source, Left, Right);
      end Trim;

      function Head
        (Source : Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
         return Bounded_String
      is (Edits.Head (Source.Data (1 .. Source.Length), Count, Pad, Drop));

      procedure Head
        (Source : in out Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
      is
      begin
         Source := Head (Source, Count, Pad, Drop);
      end Head;

      function Tail
        (Source : Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
         return Bounded_String
      is (Edits.Tail (Source.Data (1 .. Source.Length), Count, Pad, Drop));

      procedure Tail
        (Source : in out Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
      is
      begin
         Source := Tail (Source, Count, Pad, Drop);
      end Tail;

      function "*" (Left : Natural; Right : Character) return Bounded_String is (Edits.Replicate (Left, (1 => Right)));
      function "*" (Left : Natural; Right : String) return Bounded_String is (Edits.Replicate (Left, Right));
      function "*" (Left : Natural; Right : Bounded_String) return Bounded_String is
        (Edits.Replicate (Left, Right.Data (1 .. Right.Length)));

      function Replicate (Count : Natural; Item : Character; Drop : Truncation := Error) return Bounded_String is
        (Edits.Replicate (Count, (1 => Item), Drop));
      function Replicate (Count : Natural; Item : String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Replicate (Count, Item, Drop));
      function Replicate (Count : Natural; Item : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (Edits.Replicate (Count, Item.Data (1 .. Item.Length), Drop));
   end Generic_Bounded_Length;

end Ada.Strings.Bounded;
