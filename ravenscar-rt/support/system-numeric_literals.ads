--  The syntax of the numbers that 'Value reads (RM 2.4, 3.5(39.5-39.11), J.2).

with System.Machine;   use System.Machine;
with System.Wide_Text; use System.Wide_Text;

package System.Numeric_Literals is
   pragma Preelaborate;

   --  The magnitude is the digits, taken as an integer, times Base**Exponent.
   type Literal is record
      Negative   : Boolean;
      Is_Integer : Boolean;  --  It has no point and no minus sign in its exponent
      Base       : Word;
      Mantissa   : Cursor;   --  The digits, with underlines and a point among them
      Count      : Natural;  --  Of digits that Next_Digit has not given
      Exponent   : Integer;
   end record;

   --  Raises Constraint_Error unless the whole text, but for spaces around it, is a number.
   procedure Scan (Item : out Literal; Text, Length, Width : Word);

   function Next_Digit (Item : in out Literal) return Word;

   function Signed_Value (Text, Length, Width : Word) return Long_Word with Export, External_Name => "__ada_value_i64";
   function Unsigned_Value (Text, Length, Width : Word) return Long_Word
     with Export, External_Name => "__ada_value_u64";

end System.Numeric_Literals;
