--  A state machine that parses comma-separated sentences with checksums, a character at a time.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Sentences is
   Seed  : Unsigned_32 := 16#0A3E_A000# with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Phase is (Waiting, In_Fields, First_Digit, Second_Digit);
   type Values is array (1 .. 8) of Integer;
   type Parser is record
      Now           : Phase := Waiting;
      Check, Stated : Unsigned_8 := 0;
      Field         : Positive range Values'Range := 1;
      Negative      : Boolean := False;
      Fields        : Values := (others => 0);
   end record;

   Hex : constant String (1 .. 16) := "0123456789ABCDEF";

   procedure Accept_Sentence (Fields : Values; Count : Positive) is
   begin
      for Value of Fields (1 .. Count) loop
         Sum := Sum * 31 + Unsigned_32'Mod (Value);
      end loop;
   end Accept_Sentence;

   procedure Take (Self : in out Parser; C : Character) is
      Code : constant Unsigned_8 := Character'Pos (C);
   begin
      case Self.Now is
         when Waiting =>
            if C = '$' then
               Self := (Now => In_Fields, others => <>);
            end if;
         when In_Fields =>
            if C /= '*' then
               Self.Check := Self.Check xor Code;
            end if;
            case C is
               when '0' .. '9' =>
                  Self.Fields (Self.Field) :=
                    Self.Fields (Self.Field) * 10 + (if Self.Negative then -1 else 1) * Integer (Code - 48);
               when '-' =>
                  Self.Negative := True;
               when ',' =>
                  Self.Field := Self.Field + 1;
                  Self.Negative := False;
               when '*' =>
                  Self.Now := First_Digit;
               when others =>
                  Self.Now := Waiting;
            end case;
         when First_Digit | Second_Digit =>
            Self.Stated := Self.Stated * 16 + (if C >= 'A' then Code - 55 else Code - 48);
            if Self.Now = Second_Digit and Self.Stated = Self.Check then
               Accept_Sentence (Self.Fields, Self.Field);
            end if;
            Self.Now := (if Self.Now = First_Digit then Second_Digit else Waiting);
      end case;
   end Take;

   Receiver : Parser;
   Line     : String (1 .. 64);
   Last     : Natural;
   Check    : Unsigned_8;

   procedure Append (C : Character) is
   begin
      Last := Last + 1;
      Line (Last) := C;
      Check := Check xor Character'Pos (C);
   end Append;
begin
   for Count in 1 .. 2500 loop
      Line (1) := '$';
      Last := 1;
      Check := 0;
      for Field in 1 .. 2 + Random mod 6 loop
         if Field > 1 then
            Append (',');
         end if;
         if Random mod 4 = 0 then
            Append ('-');
         end if;
         for Place in 0 .. Random mod 5 loop
            Append (Hex (1 + Random mod 10));
         end loop;
      end loop;
      Line (Last + 1 .. Last + 3) := ('*', Hex (1 + Natural (Check / 16)), Hex (1 + Natural (Check mod 16)));
      for C of Line (1 .. Last + 3) loop
         Take (Receiver, C);
      end loop;
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Sentences;
