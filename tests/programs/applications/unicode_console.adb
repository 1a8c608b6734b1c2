--  Decodes UTF-8 into wide strings, and lays out a table of what it finds.
with Ada.Strings.Fixed;
with Ada.Text_IO; use Ada.Text_IO;

procedure Unicode_Console is
   type Code is mod 2**21;
   Malformed : exception;

   function Decode (Bytes : String) return Wide_Wide_String is
      Result  : Wide_Wide_String (1 .. Bytes'Length);
      Last    : Natural := 0;
      Pending : Natural range 0 .. 3 := 0;
      Value   : Code := 0;
   begin
      for Each of Bytes loop
         declare
            Byte : constant Code := Character'Pos (Each);
         begin
            if (Pending > 0) /= (Byte in 16#80# .. 16#BF#) then
               raise Malformed;
            elsif Pending > 0 then
               Value := Value * 64 or (Byte and 63);
               Pending := Pending - 1;
            else
               Pending := (case Byte is when 0 .. 16#7F# => 0, when 16#C0# .. 16#DF# => 1,
                                        when 16#E0# .. 16#EF# => 2, when others => 3);
               Value := (if Pending = 0 then Byte else Byte and (2**(6 - Pending) - 1));
            end if;
         end;
         if Pending = 0 then
            Last := Last + 1;
            Result (Last) := Wide_Wide_Character'Val (Value);
         end if;
      end loop;
      return Result (1 .. Last);
   end Decode;

   type Script is (Control, Latin, Greek, Symbol, Astral);
   function Script_Of (Item : Wide_Wide_Character) return Script is
     (case Wide_Wide_Character'Pos (Item) is
         when 0 .. 31            => Control,
         when 32 .. 16#24F#      => Latin,
         when 16#370# .. 16#3FF# => Greek,
         when 16#250# .. 16#36F# | 16#400# .. 16#FFFF# => Symbol,
         when others             => Astral);

   function "+" (Byte : Natural) return Character is (Character'Val (Byte));
   Input : constant String :=
     "R" & (+16#CE#) & (+16#A9#) & (+16#E2#) & (+16#82#) & (+16#AC#) & (+16#F0#) & (+16#9F#) & (+16#94#) & (+16#8B#)
     & ASCII.HT;
begin
   for Each of Decode (Input) loop
      Put (Ada.Strings.Fixed.Head (Script'Image (Script_Of (Each)), Script'Width + 1, '.'));
      Put_Line (Code'Image (Wide_Wide_Character'Pos (Each)));
   end loop;
   Put_Line (Boolean'Image (Script'Wide_Wide_Image (Greek) = Decode ("GREEK")) & ' ' & Character'Image (Input (11)));
   Put_Line (Script'Image (Script'Wide_Value (" astral ")) & ' ' & Boolean'Image (Decode (Input) > Decode ("Ra")));
   Put_Line (Integer'Image (Decode (Input (3 .. 6))'Length));
exception
   when Malformed =>
      Put_Line ("malformed");
end Unicode_Console;
