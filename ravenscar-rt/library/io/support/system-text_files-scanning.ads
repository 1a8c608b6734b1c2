--  The lexical elements that Get reads, from a file or from a string of any width (RM A.10.6).

with System.Wide_Text;

package System.Text_Files.Scanning is
   pragma Preelaborate;

   type Source is private;

   --  A Width other than 0 limits the source to that many characters of the current line.
   function From_File (File : Handle; Width : Natural) return Source;
   function From_Text (Text : Address; Length, Character_Bytes : Natural) return Source;

   --  The characters of a string that have not been read.
   function Unread (From : Source) return Natural;

   --  The code of the next character, or -1 at the end of the line, field or string.
   function Peek (From : Source) return Integer;
   procedure Advance (From : in out Source);

   --  Advances if Item is next.
   function Skip (From : in out Source; Item : Character) return Boolean;

   --  Also skips terminators, except in a field. Raises End_Error if nothing follows them.
   procedure Skip_Blanks (From : in out Source);

   --  Reads the rest of a field, and raises Data_Error if there is any.
   procedure Finish (From : in out Source);

   type Numeral (Capacity : Positive) is record
      Length : Natural := 0;
      Text   : String (1 .. Capacity);
   end record;

   subtype Short_Numeral is Numeral (80);
   subtype Long_Numeral is Numeral (824);

   type Syntax is (Unsigned, Signed, Fractional);

   --  Reads as much as can begin a number, and leaves out its underlines. The caller finds whether it is one.
   procedure Scan_Number (From : in out Source; Form : Syntax; Item : out Long_Numeral);

private

   type Source is record
      File     : Handle;
      Is_Field : Boolean;
      Left     : Natural;
      Text     : Wide_Text.Cursor;
   end record;

end System.Text_Files.Scanning;
