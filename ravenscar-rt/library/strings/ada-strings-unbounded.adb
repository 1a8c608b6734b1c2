with Ada.Strings.Generic_Edits;
with Ada.Strings.Fixed;
with Ada.Unchecked_Deallocation;

package body Ada.Strings.Unbounded is

   package Shared is new Generic_Edits (Character, String, Maps.Character_Set, Maps.Is_In);

   function Compose (Before, Middle, After : String; Times : Natural; Drop : Truncation) return Unbounded_String is
      Length : constant Natural := Before'Length + Middle'Length * Times + After'Length;
   begin
      return Result : Unbounded_String do
         Texts.Resize (Result.Text, Length);
         Shared.Assemble (Result.Text.Shared.Data (1 .. Length), Before, Middle, After, Times, Drop);
      end return;
   end Compose;

   package Edits is new Shared.Results (Unbounded_String, Compose);

   function Length (Source : Unbounded_String) return Natural is (Source.Text.Shared.Length);

   procedure Free (X : in out String_Access) is
      procedure Deallocate is new Ada.Unchecked_Deallocation (String, String_Access);
   begin
      Deallocate (X);
   end Free;

   function To_Unbounded_String (Source : String) return Unbounded_String is
   begin
      return Result : Unbounded_String do
         Texts.Set (Result.Text, Source);
      end return;
   end To_Unbounded_String;

   function To_Unbounded_String (Length : Natural) return Unbounded_String is
   begin
      return Result : Unbounded_String do
         Texts.Resize (Result.Text, Length);
      end return;
   end To_Unbounded_String;

   procedure Set_Unbounded_String (Target : out Unbounded_String; Source : String) is
   begin
      Texts.Set (Target.Text, Source);
   end Set_Unbounded_String;

   function To_String (Source : Unbounded_String) return String is (Source.Text.Shared.Data (1 .. Length (Source)));

   procedure Append (Source : in out Unbounded_String; New_Item : Unbounded_String) is
   begin
      Texts.Append (Source.Text, New_Item.Text.Shared.Data (1 .. Length (New_Item)));
   end Append;

   procedure Append (Source : in out Unbounded_String; New_Item : String) is
   begin
      Texts.Append (Source.Text, New_Item);
   end Append;

   procedure Append (Source : in out Unbounded_String; New_Item : Character) is
   begin
      Texts.Append (Source.Text, (1 => New_Item));
   end Append;

   function "&" (Left, Right : Unbounded_String) return Unbounded_String is
     (Edits.Join (Left.Text.Shared.Data (1 .. Length (Left)), Right.Text.Shared.Data (1 .. Length (Right))));
   function "&" (Left : Unbounded_String; Right : String) return Unbounded_String is
     (Edits.Join (Left.Text.Shared.Data (1 .. Length (Left)), Right));
   function "&" (Left : String; Right : Unbounded_String) return Unbounded_String is
     (Edits.Join (Left, Right.Text.Shared.Data (1 .. Length (Right))));
   function "&" (Left : Unbounded_String; Right : Character) return Unbounded_String is
     (Edits.Join (Left.Text.Shared.Data (1 .. Length (Left)), (1 => Right)));
   function "&" (Left : Character; Right : Unbounded_String) return Unbounded_String is
     (Edits.Join ((1 => Left), Right.Text.Shared.Data (1 .. Length (Right))));

   function Element (Source : Unbounded_String; Index : Positive) return Character is
   begin
      Shared.Check_Index (Index, Length (Source));
      return Source.Text.Shared.Data (Index);
   end Element;

   procedure Replace_Element (Source : in out Unbounded_String; Index : Positive; By : Character) is
   begin
      Shared.Check_Index (Index, Length (Source));
      Texts.Resize (Source.Text, Length (Source));
      Source.Text.Shared.Data (Index) := By;
   end Replace_Element;

   function Slice (Source : Unbounded_String; Low : Positive; High : Natural) return String is
   begin
      Shared.Check_Slice (Low, High, Length (Source));
      return Source.Text.Shared.Data (Low .. High);
   end Slice;

   function Unbounded_Slice (Source : Unbounded_String; Low : Positive; High : Natural) return Unbounded_String is
     (Edits.Slice (Source.Text.Shared.Data (1 .. Length (Source)), Low, High));

   procedure Unbounded_Slice (Source : Unbounded_String; Target : out Unbounded_String; Low : Positive; High : Natural)
   is
   begin
      Target := Unbounded_Slice (Source, Low, High);
   end Unbounded_Slice;

   function "=" (Left, Right : Unbounded_String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) = Right.Text.Shared.Data (1 .. Length (Right)));
   function "=" (Left : Unbounded_String; Right : String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) = Right);
   function "=" (Left : String; Right : Unbounded_String) return Boolean is
     (Left = Right.Text.Shared.Data (1 .. Length (Right)));

   function "<" (Left, Right : Unbounded_String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) < Right.Text.Shared.Data (1 .. Length (Right)));
   function "<" (Left : Unbounded_String; Right : String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) < Right);
   function "<" (Left : String; Right : Unbounded_String) return Boolean is
     (Left < Right.Text.Shared.Data (1 .. Length (Right)));

   function "<=" (Left, Right : Unbounded_String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) <= Right.Text.Shared.Data (1 .. Length (Right)));
   function "<=" (Left : Unbounded_String; Right : String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) <= Right);
   function "<=" (Left : String; Right : Unbounded_String) return Boolean is
     (Left <= Right.Text.Shared.Data (1 .. Length (Right)));

   function ">" (Left, Right : Unbounded_String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) > Right.Text.Shared.Data (1 .. Length (Right)));
   function ">" (Left : Unbounded_String; Right : String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) > Right);
   function ">" (Left : String; Right : Unbounded_String) return Boolean is
     (Left > Right.Text.Shared.Data (1 .. Length (Right)));

   function ">=" (Left, Right : Unbounded_String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) >= Right.Text.Shared.Data (1 .. Length (Right)));
   function ">=" (Left : Unbounded_String; Right : String) return Boolean is
     (Left.Text.Shared.Data (1 .. Length (Left)) >= Right);
   function ">=" (Left : String; Right : Unbounded_String) return Boolean is
     (Left >= Right.Text.Shared.Data (1 .. Length (Right)));

   function Index
     (Source  : Unbounded_String;
      Pattern : String;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
   is (Fixed.Index (Source.Text.Shared.Data (1 .. Length (Source)), Pattern, From, Going, Mapping));
   function Index
     (Source  : Unbounded_String;
      Pattern : String;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural
   is (Fixed.Index (Source.Text.Shared.Data (1 .. Length (Source)), Pattern, From, Going, Mapping));
   function Index
     (Source  : Unbounded_String;
      Pattern : String;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
   is (Fixed.Index (Source.Text.Shared.Data (1 .. Length (Source)), Pattern, Going, Mapping));
   function Index
     (Source  : Unbounded_String;
      Pattern : String;
      Going   : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural
   is (Fixed.Index (Source.Text.Shared.Data (1 .. Length (Source)), Pattern, Going, Mapping));
   function Index
     (Source : Unbounded_String;
      Set    : Maps.Character_Set;
      From   : Positive;
      Test   : Membership := Inside;
      Going  : Direction := Forward) return Natural
   is (Fixed.Index (Source.Text.Shared.Data (1 .. Length (Source)), Set, From, Test, Going));
   function Index
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership := Inside; Going : Direction := Forward)
      return Natural
   is (Fixed.Index (Source.Text.Shared.Data (1 .. Length (Source)), Set, Test, Going));

   function Index_Non_Blank (Source : Unbounded_String; From : Positive; Going : Direction := Forward) return Natural is
     (Fixed.Index_Non_Blank (Source.Text.Shared.Data (1 .. Length (Source)), From, Going));
   function Index_Non_Blank (Source : Unbounded_String; Going : Direction := Forward) return Natural is
     (Fixed.Index_Non_Blank (Source.Text.Shared.Data (1 .. Length (Source)), Going));

   function Count
     (Source : Unbounded_String; Pattern : String; Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
   is (Fixed.Count (Source.Text.Shared.Data (1 .. Length (Source)), Pattern, Mapping));
   function Count
     (Source : Unbounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural
   is (Fixed.Count (Source.Text.Shared.Data (1 .. Length (Source)), Pattern, Mapping));
   function Count (Source : Unbounded_String; Set : Maps.Character_Set) return Natural is
     (Fixed.Count (Source.Text.Shared.Data (1 .. Length (Source)), Set));

   procedure Find_Token
     (Source : Unbounded_String;
      Set    : Maps.Character_Set;
      From   : Positive;
      Test   : Membership;
      First  : out Positive;
      Last   : out Natural)
   is
   begin
      Fixed.Find_Token (Source.Text.Shared.Data (1 .. Length (Source)), Set, From, Test, First, Last);
   end Find_Token;

   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive; Last : out Natural)
   is
   begin
      Fixed.Find_Token (Source.Text.Shared.Data (1 .. Length (Source)), Set, Test, First, Last);
   end Find_Token;

   function Translate (Source : Unbounded_String; Mapping : Maps.Character_Mapping) return Unbounded_String is
   begin
      return Result : Unbounded_String := Source do
         Translate (Result, Mapping);
      end return;
   end Translate;

   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping) is
   begin
      Texts.Resize (Source.Text, Length (Source));
      Fixed.Translate (Source.Text.Shared.Data (1 .. Length (Source)), Mapping);
   end Translate;

   function Translate (Source : Unbounded_String; Mapping : Maps.Character_Mapping_Function) return Unbounded_String is
   begin
      return Result : Unbounded_String := Source do
         Translate (Result, Mapping);
      end return;
   end Translate;

   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping_Function) is
   begin
      Texts.Resize (Source.Text, Length (Source));
      Fixed.Translate (Source.Text.Shared.Data (1 .. Length (Source)), Mapping);
   end Translate;

   function Replace_Slice
     (Source : Unbounded_String; Low : Positive; High : Natural; By : String) return Unbounded_String
   is (Edits.Replace_Slice (Source.Text.Shared.Data (1 .. Length (Source)), Low, High, By));

   procedure Replace_Slice (Source : in out Unbounded_String; Low : Positive; High : Natural; By : String) is
   begin
      Source := Replace_Slice (Source, Low, High, By);
   end Replace_Slice;

   function Insert (Source : Unbounded_String; Before : Positive; New_Item : String) return Unbounded_String is
     (Edits.Insert (Source.Text.Shared.Data (1 .. Length (Source)), Before, New_Item));

   procedure Insert (Source : in out Unbounded_String; Before : Positive; New_Item : String) is
   begin
      Source := Insert (Source, Before, New_Item);
   end Insert;

   function Overwrite (Source : Unbounded_String; Position : Positive; New_Item : String) return Unbounded_String is
     (Edits.Overwrite (Source.Text.Shared.Data (1 .. Length (Source)), Position, New_Item));

   procedure Overwrite (Source : in out Unbounded_String; Position : Positive; New_Item : String) is
   begin
      Source := Overwrite (Source, Position, New_Item);
   end Overwrite;

   function Delete (Source : Unbounded_String; From : Positive; Through : Natural) return Unbounded_String is
     (Edits.Delete (Source.Text.Shared.Data (1 .. Length (Source)), From, Through));

   procedure Delete (Source : in out Unbounded_String; From : Positive; Through : Natural) is
   begin
      Source := Delete (Source, From, Through);
   end Delete;

   function Trim (Source : Unbounded_String; Side : Trim_End) return Unbounded_String is
     (Edits.Trim (Source.Text.Shared.Data (1 .. Length (Source)), Side));

   procedure Trim (Source : in out Unbounded_String; Side : Trim_End) is
   begin
      Source := Trim (Source, Side);
   end Trim;

   function Trim
     (Source : Unbounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) return Unbounded_String
   is (Edits.Trim (Source.Text.Shared.Data (1 .. Length (Source)), Left, Right));

   procedure Trim (Source : in out Unbounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) is
   begin
      Source := Trim (Source, Left, Right);
   end Trim;

   function Head (Source : Unbounded_String; Count : Natural; Pad : Character := Space) return Unbounded_String is
     (Edits.Head (Source.Text.Shared.Data (1 .. Length (Source)), Count, Pad));

   procedure Head (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space) is
   begin
      Source := Head (Source, Count, Pad);
   end Head;

   function Tail (Source : Unbounded_String; Count : Natural; Pad : Character := Space) return Unbounded_String is
     (Edits.Tail (Source.Text.Shared.Data (1 .. Length (Source)), Count, Pad));

   procedure Tail (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space) is
   begin
      Source := Tail (Source, Count, Pad);
   end Tail;

   function "*" (Left : Natural; Right : Character) return Unbounded_String is (Edits.Replicate (Left, (1 => Right)));
   function "*" (Left : Natural; Right : String) return Unbounded_String is (Edits.Replicate (Left, Right));
   function "*" (Left : Natural; Right : Unbounded_String) return Unbounded_String is
     (Edits.Replicate (Left, Right.Text.Shared.Data (1 .. Length (Right))));

end Ada.Strings.Unbounded;
