package body System.Hash_Rounds is

   --  The first 32 bits of abs Sin (1), abs Sin (2) and so on.
   Sines : constant Words (0 .. 63) :=
     (16#D76A_A478#, 16#E8C7_B756#, 16#2420_70DB#, 16#C1BD_CEEE#, 16#F57C_0FAF#, 16#4787_C62A#, 16#A830_4613#,
      16#FD46_9501#, 16#6980_98D8#, 16#8B44_F7AF#, 16#FFFF_5BB1#, 16#895C_D7BE#, 16#6B90_1122#, 16#FD98_7193#,
      16#A679_438E#, 16#49B4_0821#, 16#F61E_2562#, 16#C040_B340#, 16#265E_5A51#, 16#E9B6_C7AA#, 16#D62F_105D#,
      16#0244_1453#, 16#D8A1_E681#, 16#E7D3_FBC8#, 16#21E1_CDE6#, 16#C337_07D6#, 16#F4D5_0D87#, 16#455A_14ED#,
      16#A9E3_E905#, 16#FCEF_A3F8#, 16#676F_02D9#, 16#8D2A_4C8A#, 16#FFFA_3942#, 16#8771_F681#, 16#6D9D_6122#,
      16#FDE5_380C#, 16#A4BE_EA44#, 16#4BDE_CFA9#, 16#F6BB_4B60#, 16#BEBF_BC70#, 16#289B_7EC6#, 16#EAA1_27FA#,
      16#D4EF_3085#, 16#0488_1D05#, 16#D9D4_D039#, 16#E6DB_99E5#, 16#1FA2_7CF8#, 16#C4AC_5665#, 16#F429_2244#,
      16#432A_FF97#, 16#AB94_23A7#, 16#FC93_A039#, 16#655B_59C3#, 16#8F0C_CC92#, 16#FFEF_F47D#, 16#8584_5DD1#,
      16#6FA8_7E4F#, 16#FE2C_E6E0#, 16#A301_4314#, 16#4E08_11A1#, 16#F753_7E82#, 16#BD3A_F235#, 16#2AD7_D2BB#,
      16#EB86_D391#);

   MD5_Rotations : constant array (0 .. 3, 0 .. 3) of Unsigned_8 :=
     ((7, 12, 17, 22), (5, 9, 14, 20), (4, 11, 16, 23), (6, 10, 15, 21));

   --  The first 32 bits of the fractions of the primes' cube roots.
   Cube_Roots : constant Words (0 .. 63) :=
     (16#428A_2F98#, 16#7137_4491#, 16#B5C0_FBCF#, 16#E9B5_DBA5#, 16#3956_C25B#, 16#59F1_11F1#, 16#923F_82A4#,
      16#AB1C_5ED5#, 16#D807_AA98#, 16#1283_5B01#, 16#2431_85BE#, 16#550C_7DC3#, 16#72BE_5D74#, 16#80DE_B1FE#,
      16#9BDC_06A7#, 16#C19B_F174#, 16#E49B_69C1#, 16#EFBE_4786#, 16#0FC1_9DC6#, 16#240C_A1CC#, 16#2DE9_2C6F#,
      16#4A74_84AA#, 16#5CB0_A9DC#, 16#76F9_88DA#, 16#983E_5152#, 16#A831_C66D#, 16#B003_27C8#, 16#BF59_7FC7#,
      16#C6E0_0BF3#, 16#D5A7_9147#, 16#06CA_6351#, 16#1429_2967#, 16#27B7_0A85#, 16#2E1B_2138#, 16#4D2C_6DFC#,
      16#5338_0D13#, 16#650A_7354#, 16#766A_0ABB#, 16#81C2_C92E#, 16#9272_2C85#, 16#A2BF_E8A1#, 16#A81A_664B#,
      16#C24B_8B70#, 16#C76C_51A3#, 16#D192_E819#, 16#D699_0624#, 16#F40E_3585#, 16#106A_A070#, 16#19A4_C116#,
      16#1E37_6C08#, 16#2748_774C#, 16#34B0_BCB5#, 16#391C_0CB3#, 16#4ED8_AA4A#, 16#5B9C_CA4F#, 16#682E_6FF3#,
      16#748F_82EE#, 16#78A5_636F#, 16#84C8_7814#, 16#8CC7_0208#, 16#90BE_FFFA#, 16#A450_6CEB#, 16#BEF9_A3F7#,
      16#C671_78F2#);

   function Choice (X, Y, Z : Unsigned_32) return Unsigned_32 is ((X and Y) or (not X and Z));
   function Majority (X, Y, Z : Unsigned_32) return Unsigned_32 is ((X and Y) or (X and Z) or (Y and Z));

   procedure Add (State : in out Words; Mixed : Words) is
   begin
      for Index in State'Range loop
         State (Index) := State (Index) + Mixed (Index);
      end loop;
   end Add;

   procedure MD5 (State : in out Words; Input : Block) is
      V   : Words (0 .. 3) := State;
      Sum : Unsigned_32;
   begin
      for Step in Sines'Range loop
         Sum :=
           V (0) + Sines (Step)
           + (case Step is
                 when 0 .. 15  => Choice (V (1), V (2), V (3)) + Input (Step),
                 when 16 .. 31 => Choice (V (3), V (1), V (2)) + Input ((5 * Step + 1) mod 16),
                 when 32 .. 47 => (V (1) xor V (2) xor V (3)) + Input ((3 * Step + 5) mod 16),
                 when 48 .. 63 => (V (2) xor (V (1) or not V (3))) + Input (7 * Step mod 16));
         V := (V (3), V (1) + Rotate_Left (Sum, Natural (MD5_Rotations (Step / 16, Step mod 4))), V (1), V (2));
      end loop;
      Add (State, V);
   end MD5;

   --  In both SHAs, Schedule holds the last sixteen words of the message schedule.

   procedure SHA1 (State : in out Words; Input : Block) is
      V        : Words (0 .. 4) := State;
      Schedule : Block := Input;
      Sum      : Unsigned_32;
   begin
      for Step in 0 .. 79 loop
         declare
            function Earlier (By : Positive) return Unsigned_32 is (Schedule ((Step - By) mod 16));
         begin
            if Step >= 16 then
               Schedule (Step mod 16) := Rotate_Left (Earlier (3) xor Earlier (8) xor Earlier (14) xor Earlier (16), 1);
            end if;
         end;
         Sum :=
           Rotate_Left (V (0), 5) + V (4) + Schedule (Step mod 16)
           + (case Step is
                 when 0 .. 19  => Choice (V (1), V (2), V (3)) + 16#5A82_7999#,
                 when 20 .. 39 => (V (1) xor V (2) xor V (3)) + 16#6ED9_EBA1#,
                 when 40 .. 59 => Majority (V (1), V (2), V (3)) + 16#8F1B_BCDC#,
                 when 60 .. 79 => (V (1) xor V (2) xor V (3)) + 16#CA62_C1D6#);
         V := (Sum, V (0), Rotate_Left (V (1), 30), V (2), V (3));
      end loop;
      Add (State, V);
   end SHA1;

   procedure SHA256 (State : in out Words; Input : Block) is
      function Big_Sigma (X : Unsigned_32; A, B, C : Natural) return Unsigned_32 is
        (Rotate_Right (X, A) xor Rotate_Right (X, B) xor Rotate_Right (X, C));

      function Small_Sigma (X : Unsigned_32; A, B, C : Natural) return Unsigned_32 is
        (Rotate_Right (X, A) xor Rotate_Right (X, B) xor Shift_Right (X, C));

      V        : Words (0 .. 7) := State;
      Schedule : Block := Input;
      Sum      : Unsigned_32;
   begin
      for Step in Cube_Roots'Range loop
         declare
            function Earlier (By : Positive) return Unsigned_32 is (Schedule ((Step - By) mod 16));
         begin
            if Step >= 16 then
               Schedule (Step mod 16) :=
                 Small_Sigma (Earlier (2), 17, 19, 10) + Earlier (7) + Small_Sigma (Earlier (15), 7, 18, 3)
                 + Earlier (16);
            end if;
         end;
         Sum :=
           V (7) + Big_Sigma (V (4), 6, 11, 25) + Choice (V (4), V (5), V (6)) + Cube_Roots (Step)
           + Schedule (Step mod 16);
         V :=
           (Sum + Big_Sigma (V (0), 2, 13, 22) + Majority (V (0), V (1), V (2)), V (0), V (1), V (2), V (3) + Sum,
            V (4), V (5), V (6));
      end loop;
      Add (State, V);
   end SHA256;

end System.Hash_Rounds;
