procedure Lexical is
   A__B : Integer;  --  ERROR: E02002
   C : Integer := 1 $ 2;  --  ERROR: E02001
   D : String := "open;  --  ERROR: E02003
   E : String := “curly”;  --  ERROR: E02001
   F : String := "a	b";  --  ERROR: E02004
   G : String := %a"b%;  --  ERROR: E02005
   H : Boolean := C == 1;  --  ERROR: E02006
   I : Integer := 7mod 2;  --  ERROR: E02007
   J : Character := 'ab';  --  ERROR: E02008
   K : Integer := 1__0;  --  ERROR: E02010
   L : Integer := 17#1#;  --  ERROR: E02011
   M : Integer := 8#19#;  --  ERROR: E02012
   N : Integer := 1E-2;  --  ERROR: E02013
   O : Float := 1.0E99999;  --  ERROR: E02014
   abſ : Integer;  --  ERROR: E02009
begin
   null;
end Lexical;
