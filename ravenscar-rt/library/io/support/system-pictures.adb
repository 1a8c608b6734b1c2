with Interfaces;
use Interfaces;

package body System.Pictures is

   function Count (Pic : Picture; Symbol : Character) return Natural is
      Total : Natural := 0;
   begin
      for Each of Pic.Text (1 .. Pic.Length) loop
         Total := Total + Boolean'Pos (Each = Symbol);
      end loop;
      return Total;
   end Count;

   function Find (Pic : Picture; Symbols : String; From : Positive := 1) return Positive is
   begin
      for Index in From .. Pic.Length loop
         if Is_In (Pic.Text (Index), Symbols) then
            return Index;
         end if;
      end loop;
      return Pic.Length + 1;
   end Find;

   --  Each function takes the places at which a construct may start, and gives those at which it may then end.
   function Is_Well_Formed (Pic : Picture) return Boolean is
      subtype Places is Unsigned_64;  --  Bit N: after N characters

      Start     : constant Places := 1;
      Insertion : constant String := "_B0/";
      Sign      : constant String := (if Is_In (Pic.Text (1), "+-<") then Pic.Text (1 .. 1) else "");

      function One (From : Places; Symbols : String) return Places is
         Result : Places := 0;
      begin
         for Index in 1 .. Pic.Length loop
            if Is_In (Pic.Text (Index), Symbols) then
               Result := Result or (Shift_Left (From, 1) and Shift_Left (1, Index));
            end if;
         end loop;
         return Result;
      end One;

      function Many (From : Places; Symbols : String) return Places is
        (if (From or One (From, Symbols)) = From then From else Many (From or One (From, Symbols), Symbols));

      function Inserts (From : Places) return Places is (Many (From, Insertion));
      function Run (From : Places; Symbol : String) return Places is (Many (One (From, Symbol), Symbol & Insertion));
      function Floating (From : Places; Symbol : String) return Places is (Run (Inserts (One (From, Symbol)), Symbol));
      function Aft (From : Places; Symbol : String) return Places is
        (One (Many (One (From, ".V"), Symbol & Insertion), Symbol));
      function Suppression (From : Places) return Places is (Run (From, "Z") or Run (From, "*"));
      function Hashes (From : Places) return Places is (Many (One (From, "#"), "#"));

      --  What follows a fore part that ends at From.
      function Rest (From : Places; Symbol : String) return Places is
        (Inserts (From or One (From, ".V") or Aft (From, Symbol)));

      function Number (From : Places) return Places is (Rest (Run (From, "9"), "9") or Inserts (Aft (From, "9")));
      function Suppressed (From : Places) return Places is
        (Number (Suppression (From)) or Rest (Run (From, "Z"), "Z") or Rest (Run (From, "*"), "*"));
      function Plain (From : Places) return Places is (Number (From) or Suppressed (From));
      function With_Floating (From : Places; Symbol : String) return Places is
        (Number (Floating (From, Symbol)) or Rest (Floating (From, Symbol), Symbol));

      Signed    : constant Places := (if Sign = "" then Start else One (Start, Sign));
      Spaced    : constant Places := (if Sign = "" then Start else Inserts (Signed));
      All_Signs : constant Places := Rest (Floating (Start, Sign), Sign);
      Closed    : constant Places := (if Sign = "<" then Inserts (One (All_Signs, ">")) else 0);
      Unmarked  : constant Places := Plain (Spaced) or With_Floating (Start, Sign);

      function With_Trailing (From : Places) return Places is (Inserts (One (From, "$") or Hashes (From)));

      Amount : constant Places :=
        Plain (Inserts (One (Signed, "$#"))) or Suppressed (Inserts (Hashes (Signed))) or With_Trailing (Unmarked)
          or With_Floating (Inserts (Signed), "$") or With_Floating (Inserts (Signed), "#") or Unmarked;

      Whole : constant Places :=
        (if Sign = "<" then One (Amount, ">") or Closed or With_Trailing (Closed)
         elsif Sign /= "" then Amount
         else Amount or One (Amount, "+->") or One (One (Amount, "C"), "R") or One (One (Amount, "D"), "B"));
   begin
      return (Whole and Shift_Left (1, Pic.Length)) /= 0;
   end Is_Well_Formed;

   function Parse (Source : String; Blank_When_Zero : Boolean) return Picture is
      Result : Picture;
      Next   : Integer := Source'First;
      Symbol : Character;
      Times  : Natural;
      function Next_Is (First, Last : Character) return Boolean is
        (Next <= Source'Last and then Source (Next) in First .. Last);
   begin
      while Next <= Source'Last loop
         Symbol := Source (Next);
         Next := Next + 1;
         Times := 1;
         if Symbol in 'a' .. 'z' then
            Symbol := Character'Val (Character'Pos (Symbol) - 32);
         end if;
         if Next_Is ('(', '(') then
            loop
               Next := Next + 1;
               exit when not Next_Is (' ', ' ');
            end loop;
            if not Next_Is ('0', '9') or not Is_In (Symbol, "+-<$#Z*9_B0/") then
               return (others => <>);
            end if;
            Times := 0;
            while Next_Is ('0', '9') and Times <= Max_Length loop
               Times := Times * 10 + Character'Pos (Source (Next)) - Character'Pos ('0');
               Next := Next + 1;
            end loop;
            if not Next_Is (')', ')') then
               return (others => <>);
            end if;
            Next := Next + 1;
         end if;
         if Result.Length + Times > Max_Length then
            return (others => <>);
         end if;
         Result.Text (Result.Length + 1 .. Result.Length + Times) := (others => Symbol);
         Result.Length := Result.Length + Times;
      end loop;
      Result.Blank_When_Zero := Blank_When_Zero;
      if not Is_Well_Formed (Result) or (Blank_When_Zero and Count (Result, '*') > 0) then
         return (others => <>);
      end if;
      return Result;
   end Parse;

end System.Pictures;
