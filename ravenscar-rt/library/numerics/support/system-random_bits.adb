with System.Clocks;

package body System.Random_Bits is

   Figures : constant String (1 .. 16) := "0123456789ABCDEF";

   --  Tells apart resets that the clock cannot.
   Resets : Unsigned_64 := 0;

   function Next (Gen : Generator) return Unsigned_32 is
      S       : Words renames Gen.Self.Current.Bits;
      Result  : constant Unsigned_32 := Rotate_Left (S (1) * 5, 7) * 9;
      Shifted : constant Unsigned_32 := Shift_Left (S (1), 9);
   begin
      S (2) := S (2) xor S (0);
      S (3) := S (3) xor S (1);
      S (1) := S (1) xor S (2);
      S (0) := S (0) xor S (3);
      S (2) := S (2) xor Shifted;
      S (3) := Rotate_Left (S (3), 11);
      return Result;
   end Next;

   function Next (Gen : Generator; Last : Unsigned_64) return Unsigned_64 is
      Mask   : Unsigned_64 := Last;
      Result : Unsigned_64;
   begin
      for Step in 0 .. 5 loop
         Mask := Mask or Shift_Right (Mask, 2**Step);
      end loop;
      loop
         Result := Unsigned_64 (Next (Gen));
         if Mask >= 2**32 then
            Result := Shift_Left (Result, 32) or Unsigned_64 (Next (Gen));
         end if;
         exit when (Result and Mask) <= Last;
      end loop;
      return Result and Mask;
   end Next;

   --  Each half of the state is a one-to-one scramble of a different number, so they cannot both be 0.
   procedure Reset (Gen : Generator; Seed : Unsigned_64) is
      Mixed : Unsigned_64;
   begin
      for Half in 0 .. 1 loop
         Mixed := Seed + Unsigned_64 (Half + 1) * 16#9E37_79B9_7F4A_7C15#;
         for Round in 1 .. 3 loop
            Mixed := (Mixed xor Shift_Right (Mixed, 32)) * 16#D6E8_FEB8_6659_FD93#;
         end loop;
         Mixed := Mixed xor Shift_Right (Mixed, 32);
         Gen.Self.Current.Bits (2 * Half .. 2 * Half + 1) :=
           (Unsigned_32'Mod (Mixed), Unsigned_32 (Shift_Right (Mixed, 32)));
      end loop;
   end Reset;

   procedure Reset_From_Clock (Gen : Generator) is
   begin
      Resets := Resets + 1;
      Reset (Gen, Unsigned_64'Mod (Clocks.Clock) + Rotate_Right (Resets, 16));
   end Reset_From_Clock;

   function Image (Item : State) return String is
   begin
      return Text : String (1 .. Image_Width) do
         for Place in 0 .. Image_Width - 1 loop
            Text (Place + 1) :=
              Figures (Natural (Rotate_Left (Item.Bits (Place / 8), 4 * (Place mod 8 + 1)) and 15) + 1);
         end loop;
      end return;
   end Image;

   function Value (Text : String) return State is
      Result : State := (Bits => (others => 0));
      Place  : Natural := 0;
      Digit  : Natural;
   begin
      for Each of Text loop
         if Each /= ' ' then
            Digit := 0;
            for Index in Figures'Range loop
               if Figures (Index) = Each then
                  Digit := Index;
               end if;
            end loop;
            if Digit = 0 or Place = Image_Width then
               raise Constraint_Error with "not the image of a generator's state";
            end if;
            Result.Bits (Place / 8) := Result.Bits (Place / 8) * 16 + Unsigned_32 (Digit - 1);
            Place := Place + 1;
         end if;
      end loop;
      if Place < Image_Width or Result.Bits = (0, 0, 0, 0) then
         raise Constraint_Error with "not the image of a generator's state";
      end if;
      return Result;
   end Value;

end System.Random_Bits;
