with Ada.Strings.Generic_Edits;

package body Ada.Strings.Generic_Fixed is

   package Shared is new Generic_Edits (Character_Type, Text, Character_Set, Is_In);

   function Compose (Before, Middle, After : Text; Times : Natural; Drop : Truncation) return Text is
   begin
      return Result : Text (1 .. Before'Length + Middle'Length * Times + After'Length) do
         Shared.Assemble (Result, Before, Middle, After, Times, Drop);
      end return;
   end Compose;

   package Edits is new Shared.Results (Text, Compose);

   procedure Move
     (Source  : Text;
      Target  : out Text;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Character_Type := Blank) is
      Excess : constant Integer := Source'Length - Target'Length;
      Offset : Natural;  --  Of the shorter string within the longer
   begin
      if Excess > 0 then
         Offset := (if Drop = Left or (Drop = Error and Justify = Right) then Excess else 0);
         if Drop = Error
           and then
             (Justify = Center
              or else
                (for some Index in Source'Range =>
                 Source (Index) /= Pad and Index - Source'First - Offset not in 0 .. Target'Length - 1))
         then
            raise Length_Error;
         end if;
         if Target'Length > 0 then
            Target := Source (Source'First + Offset .. Source'Last - (Excess - Offset));
         end if;
      else
         Offset := (case Justify is when Left => 0, when Right => -Excess, when Center => -Excess / 2);
         if Source'Length > 0 then
            Target (Target'First + Offset .. Target'Last + (Excess + Offset)) := Source;
         end if;
         for Index in Target'Range loop
            if Index - Target'First - Offset not in 0 .. Source'Length - 1 then
               Target (Index) := Pad;
            end if;
         end loop;
      end if;
   end Move;

   --  The part of Source that a search from From covers.
   procedure Find_Extent (Source : Text; From : Positive; Going : Direction; First, Last : out Integer) is
   begin
      First := Source'First;
      Last := Source'Last;
      if Source'Length = 0 then
         return;
      elsif From not in Source'Range then
         raise Index_Error;
      elsif Going = Forward then
         First := From;
      else
         Last := From;
      end if;
   end Find_Extent;

   generic
      with function Matches (Index : Positive) return Boolean;
   function Search (First, Last : Integer; Going : Direction) return Natural;

   function Search (First, Last : Integer; Going : Direction) return Natural is
   begin
      if Going = Forward then
         for Index in First .. Last loop
            if Matches (Index) then
               return Index;
            end if;
         end loop;
      else
         for Index in reverse First .. Last loop
            if Matches (Index) then
               return Index;
            end if;
         end loop;
      end if;
      return 0;
   end Search;

   generic
      type Mapping_Type is private;
      with function Value (Map : Mapping_Type; Element : Character_Type) return Character_Type;
   package Mapped is
      function Index (Source, Pattern : Text; Going : Direction; Mapping : Mapping_Type) return Natural;
      function Count (Source, Pattern : Text; Mapping : Mapping_Type) return Natural;
      procedure Translate (Source : in out Text; Mapping : Mapping_Type);
   end Mapped;

   package body Mapped is

      function Index (Source, Pattern : Text; Going : Direction; Mapping : Mapping_Type) return Natural is
         function Matches (Start : Positive) return Boolean is
           (for all Offset in 0 .. Pattern'Length - 1 =>
            Value (Mapping, Source (Start + Offset)) = Pattern (Pattern'First + Offset));
         function Find is new Search (Matches);
      begin
         if Pattern'Length = 0 then
            raise Pattern_Error;
         end if;
         return (if Source'Length = 0 then 0 else Find (Source'First, Source'Last - (Pattern'Length - 1), Going));
      end Index;

      function Count (Source, Pattern : Text; Mapping : Mapping_Type) return Natural is
         Found : Natural := Index (Source, Pattern, Forward, Mapping);
         Total : Natural := 0;
      begin
         while Found /= 0 loop
            Total := Total + 1;
            exit when Found > Source'Last - Pattern'Length;
            Found := Index (Source (Found + Pattern'Length .. Source'Last), Pattern, Forward, Mapping);
         end loop;
         return Total;
      end Count;

      procedure Translate (Source : in out Text; Mapping : Mapping_Type) is
      begin
         for Each of Source loop
            Each := Value (Mapping, Each);
         end loop;
      end Translate;
   end Mapped;

   package By_Table is new Mapped (Character_Mapping, Value);
   package By_Function is new Mapped (Character_Mapping_Function, Apply);

   function Index
     (Source  : Text;
      Pattern : Text;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Character_Mapping := Identity) return Natural is
      First, Last : Integer;
   begin
      Find_Extent (Source, From, Going, First, Last);
      return (if Source'Length = 0 then 0 else Index (Source (First .. Last), Pattern, Going, Mapping));
   end Index;

   function Index
     (Source  : Text;
      Pattern : Text;
      From    : Positive;
      Going   : Direction := Forward;
      Mapping : Character_Mapping_Function) return Natural is
      First, Last : Integer;
   begin
      Find_Extent (Source, From, Going, First, Last);
      return (if Source'Length = 0 then 0 else Index (Source (First .. Last), Pattern, Going, Mapping));
   end Index;

   function Index
     (Source : Text; Pattern : Text; Going : Direction := Forward; Mapping : Character_Mapping := Identity)
      return Natural
     renames By_Table.Index;
   function Index
     (Source : Text; Pattern : Text; Going : Direction := Forward; Mapping : Character_Mapping_Function) return Natural
     renames By_Function.Index;

   function Index
     (Source : Text;
      Set    : Character_Set;
      From   : Positive;
      Test   : Membership := Inside;
      Going  : Direction := Forward) return Natural is
      First, Last : Integer;
   begin
      Find_Extent (Source, From, Going, First, Last);
      return Index (Source (First .. Last), Set, Test, Going);
   end Index;

   function Index
     (Source : Text; Set : Character_Set; Test : Membership := Inside; Going : Direction := Forward) return Natural is
      function Matches (Index : Positive) return Boolean is (Is_In (Source (Index), Set) = (Test = Inside));
      function Find is new Search (Matches);
   begin
      return Find (Source'First, Source'Last, Going);
   end Index;

   function Index_Non_Blank (Source : Text; From : Positive; Going : Direction := Forward) return Natural is
      First, Last : Integer;
   begin
      Find_Extent (Source, From, Going, First, Last);
      return Index_Non_Blank (Source (First .. Last), Going);
   end Index_Non_Blank;

   function Index_Non_Blank (Source : Text; Going : Direction := Forward) return Natural is
      function Matches (Index : Positive) return Boolean is (Source (Index) /= Blank);
      function Find is new Search (Matches);
   begin
      return Find (Source'First, Source'Last, Going);
   end Index_Non_Blank;

   function Count (Source : Text; Pattern : Text; Mapping : Character_Mapping := Identity) return Natural
     renames By_Table.Count;
   function Count (Source : Text; Pattern : Text; Mapping : Character_Mapping_Function) return Natural
     renames By_Function.Count;

   function Count (Source : Text; Set : Character_Set) return Natural is
      Total : Natural := 0;
   begin
      for Each of Source loop
         Total := Total + Boolean'Pos (Is_In (Each, Set));
      end loop;
      return Total;
   end Count;

   procedure Find_Token
     (Source : Text; Set : Character_Set; From : Positive; Test : Membership; First : out Positive; Last : out Natural)
   is
      Start : constant Natural := Index (Source, Set, From, Test, Forward);
   begin
      First := (if Start = 0 then From else Start);
      Last := Start;
      while Last in 1 .. Source'Last - 1 and then Is_In (Source (Last + 1), Set) = (Test = Inside) loop
         Last := Last + 1;
      end loop;
   end Find_Token;

   procedure Find_Token
     (Source : Text; Set : Character_Set; Test : Membership; First : out Positive; Last : out Natural)
   is
   begin
      Find_Token (Source, Set, Source'First, Test, First, Last);
   end Find_Token;

   function Translate (Source : Text; Mapping : Character_Mapping) return Text is
   begin
      return Result : Text (1 .. Source'Length) := Source do
         Translate (Result, Mapping);
      end return;
   end Translate;

   procedure Translate (Source : in out Text; Mapping : Character_Mapping) renames By_Table.Translate;

   function Translate (Source : Text; Mapping : Character_Mapping_Function) return Text is
   begin
      return Result : Text (1 .. Source'Length) := Source do
         Translate (Result, Mapping);
      end return;
   end Translate;

   procedure Translate (Source : in out Text; Mapping : Character_Mapping_Function) renames By_Function.Translate;

   function Replace_Slice (Source : Text; Low : Positive; High : Natural; By : Text) return Text is
     (Edits.Replace_Slice (Source, Low, High, By));

   procedure Replace_Slice
     (Source  : in out Text;
      Low     : Positive;
      High    : Natural;
      By      : Text;
      Drop    : Truncation := Error;
      Justify : Alignment := Left;
      Pad     : Character_Type := Blank) is
   begin
      Move (Replace_Slice (Source, Low, High, By), Source, Drop, Justify, Pad);
   end Replace_Slice;

   function Insert (Source : Text; Before : Positive; New_Item : Text) return Text is
     (Edits.Insert (Source, Before, New_Item));

   procedure Insert (Source : in out Text; Before : Positive; New_Item : Text; Drop : Truncation := Error) is
   begin
      Move (Insert (Source, Before, New_Item), Source, Drop, Left, Blank);
   end Insert;

   function Overwrite (Source : Text; Position : Positive; New_Item : Text) return Text is
     (Edits.Overwrite (Source, Position, New_Item));

   procedure Overwrite (Source : in out Text; Position : Positive; New_Item : Text; Drop : Truncation := Right) is
   begin
      Move (Overwrite (Source, Position, New_Item), Source, Drop, Left, Blank);
   end Overwrite;

   function Delete (Source : Text; From : Positive; Through : Natural) return Text is
     (Edits.Delete (Source, From, Through));

   procedure Delete
     (Source  : in out Text;
      From    : Positive;
      Through : Natural;
      Justify : Alignment := Left;
      Pad     : Character_Type := Blank) is
   begin
      Move (Delete (Source, From, Through), Source, Error, Justify, Pad);
   end Delete;

   function Trim (Source : Text; Side : Trim_End) return Text is (Edits.Trim (Source, Side));

   procedure Trim (Source : in out Text; Side : Trim_End; Justify : Alignment := Left; Pad : Character_Type := Blank) is
   begin
      Move (Trim (Source, Side), Source, Error, Justify, Pad);
   end Trim;

   function Trim (Source : Text; Left : Character_Set; Right : Character_Set) return Text is
     (Edits.Trim (Source, Left, Right));

   procedure Trim
     (Source  : in out Text;
      Left    : Character_Set;
      Right   : Character_Set;
      Justify : Alignment := Strings.Left;
      Pad     : Character_Type := Blank) is
   begin
      Move (Trim (Source, Left, Right), Source, Error, Justify, Pad);
   end Trim;

   function Head (Source : Text; Count : Natural; Pad : Character_Type := Blank) return Text is
     (Edits.Head (Source, Count, Pad));

   procedure Head (Source : in out Text; Count : Natural; Justify : Alignment := Left; Pad : Character_Type := Blank) is
   begin
      Move (Head (Source, Count, Pad), Source, Error, Justify, Pad);
   end Head;

   function Tail (Source : Text; Count : Natural; Pad : Character_Type := Blank) return Text is
     (Edits.Tail (Source, Count, Pad));

   procedure Tail (Source : in out Text; Count : Natural; Justify : Alignment := Left; Pad : Character_Type := Blank) is
   begin
      Move (Tail (Source, Count, Pad), Source, Error, Justify, Pad);
   end Tail;

   function "*" (Left : Natural; Right : Character_Type) return Text is (1 .. Left => Right);
   function "*" (Left : Natural; Right : Text) return Text is (Edits.Replicate (Left, Right));

end Ada.Strings.Generic_Fixed;
