--  The properties of characters, by their codes (RM 2.1). The Latin operations need no table.

package System.Unicode is
   pragma Pure;

   type Category is
     (Upper_Letter, Lower_Letter, Other_Letter, Digit, Mark, Connector, Space, Separator, Control, Format, Reserved,
      Other_Graphic);
   subtype Letter is Category range Upper_Letter .. Other_Letter;

   function Version return String;
   function Category_Of (Code : Natural) return Category;
   function Is_Graphic (Code : Natural) return Boolean is
     (Category_Of (Code) not in Separator | Control | Reserved and Code mod 2**16 < 16#FFFE#);

   function Starts_Identifier (Code : Natural) return Boolean is (Category_Of (Code) in Letter);
   function Extends_Identifier (Code : Natural) return Boolean is (Category_Of (Code) in Digit | Mark | Connector);

   function To_Lower (Code : Natural) return Natural;
   function To_Upper (Code : Natural) return Natural;

   --  Equal for two codes if simple case folding makes them equal. The dotted and dotless I of Turkish fold to
   --  themselves.
   function Fold (Code : Natural) return Natural is
     (if Code in 16#130# | 16#131# then Code else To_Lower (To_Upper (Code)));

   function Is_Latin_Upper (Code : Natural) return Boolean is (Code in 65 .. 90 | 192 .. 214 | 216 .. 222);
   function Is_Latin_Lower (Code : Natural) return Boolean is (Code in 97 .. 122 | 223 .. 246 | 248 .. 255);
   function Is_Latin_Letter (Code : Natural) return Boolean is (Is_Latin_Upper (Code) or else Is_Latin_Lower (Code));
   function Latin_Lower (Code : Natural) return Natural is (if Is_Latin_Upper (Code) then Code + 32 else Code);
   function Latin_Upper (Code : Natural) return Natural is
     (if Code in 97 .. 122 | 224 .. 246 | 248 .. 254 then Code - 32 else Code);

end System.Unicode;
