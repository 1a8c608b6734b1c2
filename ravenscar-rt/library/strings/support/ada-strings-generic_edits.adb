package body Ada.Strings.Generic_Edits is

   subtype Long is Long_Long_Integer;

   function Is_Space (Item : Character_Type) return Boolean is (Character_Type'Pos (Item) = 32);

   function Kept_Length (Before, Middle, After, Times, Limit : Natural; Drop : Truncation) return Natural is
      Whole : constant Long := Long (Before) + Long (Middle) * Long (Times) + Long (After);
   begin
      if Whole <= Long (Limit) then
         return Natural (Whole);
      elsif Drop = Error then
         raise Length_Error;
      end if;
      return Limit;
   end Kept_Length;

   procedure Assemble (Target : out Text; Before, Middle, After : Text; Times : Natural; Drop : Truncation) is
      Free : Natural := Target'Length;

      procedure Add (Part : Text) is
         Length : constant Natural := Natural'Min (Free, Part'Length);
      begin
         if Length = 0 then
            return;
         elsif Drop = Left then
            Target (Target'First + (Free - Length) .. Target'First + (Free - 1)) :=
              Part (Part'Last - (Length - 1) .. Part'Last);
         else
            Target (Target'Last - (Free - 1) .. Target'Last - (Free - Length)) :=
              Part (Part'First .. Part'First + (Length - 1));
         end if;
         Free := Free - Length;
      end Add;
   begin
      if Drop = Left then
         Add (After);
      else
         Add (Before);
      end if;
      for Time in 1 .. Times loop
         exit when Free = 0 or Middle'Length = 0;
         Add (Middle);
      end loop;
      if Drop = Left then
         Add (Before);
      else
         Add (After);
      end if;
   end Assemble;

   procedure Check_Index (Index : Positive; Length : Natural) is
   begin
      if Index > Length then
         raise Index_Error;
      end if;
   end Check_Index;

   procedure Check_Slice (Low : Positive; High, Length : Natural) is
   begin
      if Low - 1 > Length or High > Length then
         raise Index_Error;
      end if;
   end Check_Slice;

   package body Results is
      function Copy (Source : Text; Drop : Truncation := Error) return Result is
        (Compose (Source, Source, Source (1 .. 0), 0, Drop));
      function Join (Left, Right : Text; Drop : Truncation := Error) return Result is
        (Compose (Left, Left, Right, 0, Drop));
      function Replicate (Count : Natural; Item : Text; Drop : Truncation := Error) return Result is
        (Compose (Item (1 .. 0), Item, Item (1 .. 0), Count, Drop));

      function Slice (Source : Text; Low : Positive; High : Natural) return Result is
      begin
         Check_Slice (Low, High, Source'Length);
         return Copy (Source (Low .. High));
      end Slice;

      --  Puts By in the place of up to Length characters from Low on.
      function Splice (Source : Text; Low : Positive; Length : Natural; By : Text; Drop : Truncation) return Result is
      begin
         if Low < Source'First or Low - 1 > Source'Last then
            raise Index_Error;
         elsif Length > Source'Last - Low then
            return Compose (Source (Source'First .. Low - 1), By, By (1 .. 0), 1, Drop);
         end if;
         return Compose (Source (Source'First .. Low - 1), By, Source (Low + Length .. Source'Last), 1, Drop);
      end Splice;

      function Replace_Slice
        (Source : Text; Low : Positive; High : Natural; By : Text; Drop : Truncation := Error) return Result
      is
         First : constant Integer := Integer'Max (Low, Source'First);
      begin
         if High < Source'First - 1 then
            raise Index_Error;
         elsif High < Low then
            return Insert (Source, Low, By, Drop);
         end if;
         return Splice (Source, First, High - First + 1, By, Drop);
      end Replace_Slice;

      function Insert (Source : Text; Before : Positive; New_Item : Text; Drop : Truncation := Error) return Result is
        (Splice (Source, Before, 0, New_Item, Drop));
      function Overwrite (Source : Text; Position : Positive; New_Item : Text; Drop : Truncation := Error) return Result
      is (Splice (Source, Position, New_Item'Length, New_Item, Drop));
      function Delete (Source : Text; From : Positive; Through : Natural) return Result is
        (if From > Through then Copy (Source) else Replace_Slice (Source, From, Through, Source (1 .. 0)));

      function Trim (Source : Text; Side : Trim_End) return Result is
         First : Integer := Source'First;
         Last  : Integer := Source'Last;
      begin
         while Side /= Left and then First <= Last and then Is_Space (Source (Last)) loop
            Last := Last - 1;
         end loop;
         while Side /= Right and then First <= Last and then Is_Space (Source (First)) loop
            if First = Last then
               Last := Last - 1;
            else
               First := First + 1;
            end if;
         end loop;
         return Copy (Source (First .. Last));
      end Trim;

      function Trim (Source : Text; Left, Right : Character_Set) return Result is
         Last : Integer := Source'Last;
      begin
         while Source'First <= Last and then Is_In (Source (Last), Right) loop
            Last := Last - 1;
         end loop;
         for First in Source'First .. Last loop
            if not Is_In (Source (First), Left) then
               return Copy (Source (First .. Last));
            end if;
         end loop;
         return Copy (Source (1 .. 0));
      end Trim;

      function Head (Source : Text; Count : Natural; Pad : Character_Type; Drop : Truncation := Error) return Result is
        (if Count < Source'Length then Copy (Source (Source'First .. Source'First + (Count - 1)), Drop)
         else Compose (Source, (1 => Pad), Source (1 .. 0), Count - Source'Length, Drop));

      function Tail (Source : Text; Count : Natural; Pad : Character_Type; Drop : Truncation := Error) return Result is
        (if Count in 1 .. Source'Length then Copy (Source (Source'Last - (Count - 1) .. Source'Last), Drop)
         elsif Count = 0 then Copy (Source (1 .. 0))
         else Compose (Source (1 .. 0), (1 => Pad), Source, Count - Source'Length, Drop));
   end Results;

end Ada.Strings.Generic_Edits;
