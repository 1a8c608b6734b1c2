--  A static predicate takes in those of the subtypes that it names, even if nothing else has frozen them.

procedure Nested_Static_Predicates is
   type Token is (Indent, Word, Number, Comma, Stop);
   subtype Literal is Token with Static_Predicate => Literal in Word | Number;
   subtype Mark is Token with Static_Predicate => Mark = Comma;
   subtype Printed is Token with Static_Predicate => Printed in Literal | Mark;
   subtype Shown is Token with Static_Predicate => Shown in Printed | Stop;

   Indent_Is_Shown : constant Boolean := Indent in Shown;

   type Lexeme (Kind : Token) is record
      case Kind is
         when Shown  => Width : Natural;
         when Indent => Depth : Natural;
      end case;
   end record;

   Item : constant Lexeme := (Indent, Depth => 2);
begin
   pragma Assert (not Indent_Is_Shown and Item.Depth = 2);
end Nested_Static_Predicates;
