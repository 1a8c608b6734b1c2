--  Sets and mappings of wide characters (RM A.4.7, A.4.8).

with Ada.Strings.Latin_Classes;
use Ada.Strings.Latin_Classes;
with Ada.Strings.Shared_Text;

private generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
package Ada.Strings.Generic_Maps is
   pragma Preelaborate;

   package Texts is new Shared_Text (Character_Type, Text);

   --  A predefined class, or else the codes at which membership changes, in increasing order.
   type Set is record
      Predefined : Class := No_Class;
      Edges      : Texts.Holder;
   end record;

   function Edges_Of (Item : Set) return Text;
   function Span (Low, High : Character_Type) return Set;
   function Is_In (Element : Character_Type; Item : Set) return Boolean;
   function To_Set (Sequence : Text) return Set;
   function To_Sequence (Item : Set) return Text;

   type Operation is (Union, Intersection, Difference, Exclusion);

   function Combine (Left, Right : Set; How : Operation) return Set;

   --  The last character of the range that starts at Edges (Index).
   function High (Edges : Text; Index : Positive) return Character_Type is
     (if Index = Edges'Last then Character_Type'Last else Character_Type'Pred (Edges (Index + 1)));

   --  A predefined conversion, or else the characters that change, in increasing order, and what they become.
   type Mapping is record
      Predefined : Conversion := No_Conversion;
      From, To   : Texts.Holder;
   end record;

   function To_Mapping (From, To : Text) return Mapping;
   function Value (Map : Mapping; Element : Character_Type) return Character_Type;
   function To_Domain (Map : Mapping) return Text;
   function To_Range (Map : Mapping) return Text;

end Ada.Strings.Generic_Maps;
