package body Ada.Numerics.Angle_Reduction is

   --  Most significant first.
   type Limbs is array (Natural range <>) of Unsigned_32;

   Two_Over_Pi : constant Limbs (0 .. 37) :=
     (16#A2F9_836E#, 16#4E44_1529#, 16#FC27_57D1#, 16#F534_DDC0#, 16#DB62_9599#, 16#3C43_9041#, 16#FE51_63AB#,
      16#DEBB_C561#, 16#B724_6E3A#, 16#424D_D2E0#, 16#0649_2EEA#, 16#09D1_921C#, 16#FE1D_EB1C#, 16#B129_A73E#,
      16#E882_35F5#, 16#2EBB_4484#, 16#E99C_7026#, 16#B45F_7E41#, 16#3991_D639#, 16#8353_39F4#, 16#9C84_5F8B#,
      16#BDF9_283B#, 16#1FF8_97FF#, 16#DE05_980F#, 16#EF2F_118B#, 16#5A0A_6D1F#, 16#6D36_7ECF#, 16#27CB_09B7#,
      16#4F46_3F66#, 16#9E5F_EA2D#, 16#7527_BAC7#, 16#EBE5_F17B#, 16#3D07_39F7#, 16#8A52_92EA#, 16#6BFB_5FB1#,
      16#1F8D_5D08#, 16#5603_3046#, 16#FC7B_6BAB#);

   --  Pi / 4 * 2**64
   Eighth_Turn : constant Limbs (0 .. 1) := (16#C90F_DAA2#, 16#2168_C234#);

   --  The 32 bits from bit First on, where bit 0 is the top one of Item. Those outside Item are 0.
   function Bits (Item : Limbs; First : Integer) return Unsigned_32 is
      function Limb (Index : Integer) return Unsigned_64 is
        (if Index in Item'Range then Unsigned_64 (Item (Index)) else 0);

      Index : constant Integer := (First - First mod 32) / 32;
   begin
      return Unsigned_32'Mod (Shift_Right (Shift_Left (Limb (Index), 32) or Limb (Index + 1), 32 - First mod 32));
   end Bits;

   procedure Multiply (Product : out Limbs; Left, Right : Limbs) is
      Sum : Unsigned_64;
   begin
      Product := (others => 0);
      for I in reverse Left'Range loop
         Sum := 0;
         for J in reverse Right'Range loop
            Sum :=
              Shift_Right (Sum, 32) + Unsigned_64 (Left (I)) * Unsigned_64 (Right (J))
                + Unsigned_64 (Product (I + J + 1));
            Product (I + J + 1) := Unsigned_32'Mod (Sum);
         end loop;
         Product (I) := Unsigned_32 (Shift_Right (Sum, 32));
      end loop;
   end Multiply;

   function Reduce (High, Low : Unsigned_32; Exponent : Integer) return Remainder is
      Window : Limbs (0 .. 5);
      Turns  : Limbs (0 .. 7);
      Angle  : Limbs (0 .. 3);
      Result : Remainder;
      Point  : constant := 66;  --  The first bit of Turns that is less than a right angle
      First  : Natural := Point;
   begin
      --  The bits of 2 / Pi before the window would add only whole turns.
      for Index in Window'Range loop
         Window (Index) := Bits (Two_Over_Pi, Exponent - 2 + 32 * Index);
      end loop;
      Multiply (Turns, (High, Low), Window);
      Result.Negative := Bits (Turns, Point) >= 2**31;
      Result.Quadrant := Integer (Turns (2) / 2**30) + Boolean'Pos (Result.Negative);
      if Result.Negative then
         for Limb of Turns loop
            Limb := not Limb;
         end loop;
      end if;
      while First < 192 and then Bits (Turns, First) < 2**31 loop
         First := First + 1;
      end loop;
      Multiply (Angle, (Bits (Turns, First), Bits (Turns, First + 32)), Eighth_Turn);
      Result.High := Angle (0);
      Result.Low := Angle (1);
      Result.Exponent := Point - First - 31;
      return Result;
   end Reduce;

end Ada.Numerics.Angle_Reduction;
