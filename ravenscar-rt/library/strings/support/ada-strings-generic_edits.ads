--  The edits of RM A.4.3 to A.4.5, for fixed, bounded and unbounded strings of every width.
--  Each gives some text, then other text a number of times, then more text. Compose makes a result of that.

private generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
   type Character_Set is private;
   with function Is_In (Element : Character_Type; Set : Character_Set) return Boolean;
package Ada.Strings.Generic_Edits is
   pragma Preelaborate;

   --  The length of the whole, or Limit if that is less and Drop allows it.
   function Kept_Length (Before, Middle, After, Times, Limit : Natural; Drop : Truncation) return Natural;

   --  Fills Target with the end of the whole if Drop is Left, and otherwise with its start.
   procedure Assemble (Target : out Text; Before, Middle, After : Text; Times : Natural; Drop : Truncation);

   --  These raise Index_Error.
   procedure Check_Index (Index : Positive; Length : Natural);
   procedure Check_Slice (Low : Positive; High, Length : Natural);

   generic
      type Result (<>) is private;
      with function Compose (Before, Middle, After : Text; Times : Natural; Drop : Truncation) return Result;
   package Results is
      function Copy (Source : Text; Drop : Truncation := Error) return Result;
      function Join (Left, Right : Text; Drop : Truncation := Error) return Result;
      function Replicate (Count : Natural; Item : Text; Drop : Truncation := Error) return Result;
      function Slice (Source : Text; Low : Positive; High : Natural) return Result;
      function Replace_Slice
        (Source : Text; Low : Positive; High : Natural; By : Text; Drop : Truncation := Error) return Result;
      function Insert (Source : Text; Before : Positive; New_Item : Text; Drop : Truncation := Error) return Result;
      function Overwrite
        (Source : Text; Position : Positive; New_Item : Text; Drop : Truncation := Error) return Result;
      function Delete (Source : Text; From : Positive; Through : Natural) return Result;
      function Trim (Source : Text; Side : Trim_End) return Result;
      function Trim (Source : Text; Left, Right : Character_Set) return Result;
      function Head (Source : Text; Count : Natural; Pad : Character_Type; Drop : Truncation := Error) return Result;
      function Tail (Source : Text; Count : Natural; Pad : Character_Type; Drop : Truncation := Error) return Result;
   end Results;

end Ada.Strings.Generic_Edits;
