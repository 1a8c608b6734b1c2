--  A recursive-descent parser that builds a tree of tagged nodes, prints it, folds it and frees it.
with Ada.Exceptions;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Expression_Parser is
   package Trees is
      type Node is abstract tagged null record;
      type Tree is access Node'Class;
      function Value (Item : Node; X : Integer) return Integer is abstract;
      function Image (Item : Node) return String is abstract;
      procedure Release (Item : in out Node) is null;
      procedure Free (Item : in out Tree);

      type Number is new Node with record
         Amount : Integer;
      end record;
      overriding function Value (Item : Number; X : Integer) return Integer is (Item.Amount);
      overriding function Image (Item : Number) return String is (Integer'Image (Item.Amount));

      type Variable is new Node with null record;
      overriding function Value (Item : Variable; X : Integer) return Integer is (X);
      overriding function Image (Item : Variable) return String is (" x");

      type Operation (Symbol : Character) is new Node with record
         Left, Right : Tree;
      end record;
      overriding function Value (Item : Operation; X : Integer) return Integer is
        (case Item.Symbol is
            when '+'    => Item.Left.Value (X) + Item.Right.Value (X),
            when '-'    => Item.Left.Value (X) - Item.Right.Value (X),
            when '*'    => Item.Left.Value (X) * Item.Right.Value (X),
            when others => Item.Left.Value (X) / Item.Right.Value (X));
      overriding function Image (Item : Operation) return String is
        (" (" & Item.Symbol & Item.Left.Image & Item.Right.Image & ")");
      overriding procedure Release (Item : in out Operation);
      Freed : Natural := 0;
   end Trees;

   package body Trees is
      procedure Free (Item : in out Tree) is
         procedure Deallocate is new Ada.Unchecked_Deallocation (Node'Class, Tree);
      begin
         Item.Release;
         Deallocate (Item);
         Freed := Freed + 1;
      end Free;

      overriding procedure Release (Item : in out Operation) is
      begin
         Free (Item.Left);
         Free (Item.Right);
      end Release;
   end Trees;
   use Trees;

   Syntax_Error : exception;

   function Parse (Text : String) return Tree is
      Next : Positive := Text'First;
      function Peek return Character is (if Next in Text'Range then Text (Next) else ';');

      generic
         First, Second : Character;
         with function Operand return Tree;
      function Chain return Tree;

      function Chain return Tree is
      begin
         return Result : Tree := Operand do
            while Peek in First | Second loop
               declare
                  Symbol : constant Character := Peek;
               begin
                  Next := Next + 1;
                  Result := new Operation'(Symbol, Left => Result, Right => Operand);
               end;
            end loop;
         end return;
      end Chain;

      function Primary return Tree;
      function Term is new Chain ('*', '/', Primary);
      function Sum is new Chain ('+', '-', Term);

      function Primary return Tree is
         Start : constant Positive := Next;
         Lead  : constant Character := Peek;
      begin
         Next := Next + 1;
         case Lead is
            when 'x' =>
               return new Variable;
            when '0' .. '9' =>
               while Peek in '0' .. '9' loop
                  Next := Next + 1;
               end loop;
               return new Number'(Amount => Integer'Value (Text (Start .. Next - 1)));
            when '(' =>
               return Inner : constant Tree := Sum do
                  Next := Next + 1;
               end return;
            when others =>
               raise Syntax_Error with "unexpected " & Lead & " at" & Integer'Image (Start);
         end case;
      end Primary;
   begin
      return Sum;
   end Parse;

   procedure Show (Text : String) is
      Root : Tree;
   begin
      Root := Parse (Text);
      Put (Root.Image & " =");
      Put_Line (Integer'Image (Root.Value (X => 7)));
      Free (Root);
   exception
      when Error : Syntax_Error =>
         Put_Line (Ada.Exceptions.Exception_Message (Error));
      when Constraint_Error =>
         Put_Line (" undefined");
   end Show;
begin
   Show ("1+2*x");
   Show ("(100-x)/(x-4)*3");
   Show ("5/(x-7)");
   Show ("99999*99999");
   Show ("2+*3");
   Put_Line ("freed" & Integer'Image (Freed));
end Expression_Parser;
