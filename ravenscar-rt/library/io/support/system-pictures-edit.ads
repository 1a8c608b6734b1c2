--  The edited output (RM F.3.2) of Value * 10.0**(-Scale). Raises Layout_Error if the picture cannot show it.

generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
function System.Pictures.Edit
  (Value                       : Long_Long_Integer;
   Scale                       : Integer;
   Pic                         : Picture;
   Currency                    : Text;
   Fill, Separator, Radix_Mark : Character_Type) return Text
  with Preelaborate;
