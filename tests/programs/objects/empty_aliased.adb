--  Access values are equal only if they designate the same object, even one of no size (RM 4.5.2(12)).
procedure Empty_Aliased is
   Source : Natural := 0 with Volatile;
   Length : constant Natural := Source;

   type Token is null record;
   type Token_Access is access constant Token;
   subtype Text is String (1 .. Length);
   type Text_Access is access all Text;

   type Pair is record
      Left, Right : aliased Token;
   end record;
   type Row is array (1 .. 3) of aliased Token;
   type Spaced is array (1 .. 2) of String (1 .. 3) with Component_Size => 64;

   First, Second : aliased Token;
   Red, Green    : aliased constant Token := (null record);
   Head, Tail    : aliased Text;
   Both, Other   : Pair;
   Tokens, Twins : Row;
   Names         : constant Spaced := ("one", "two");

   function Same (Left, Right : Token_Access) return Boolean is (Left = Right) with No_Inline;
   function Same (Left, Right : Text_Access) return Boolean is (Left = Right) with No_Inline;
begin
   pragma Assert (Same (First'Access, First'Access));
   pragma Assert (not Same (First'Access, Second'Access));
   pragma Assert (not Same (Red'Access, Green'Access));
   pragma Assert (not Same (Head'Access, Tail'Access));
   pragma Assert (not Same (Both.Left'Access, Both.Right'Access));
   pragma Assert (not Same (Tokens (1)'Access, Tokens (2)'Access));
   pragma Assert (not Same (new Token'(null record), new Token'(null record)));
   pragma Assert (Both = Other and Tokens = Twins);
   pragma Assert (Names (1)'Size = Spaced'Component_Size);
end Empty_Aliased;
