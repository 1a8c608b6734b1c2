--  The compression functions of MD5 (RFC 1321), SHA-1 and SHA-256 (FIPS 180-4). Each mixes one block into the state.

with Interfaces; use Interfaces;

package System.Hash_Rounds is
   pragma Pure;

   type Words is array (Natural range <>) of Unsigned_32;
   subtype Block is Words (0 .. 15);

   MD5_Start    : constant Words := (16#6745_2301#, 16#EFCD_AB89#, 16#98BA_DCFE#, 16#1032_5476#);
   SHA1_Start   : constant Words := (16#6745_2301#, 16#EFCD_AB89#, 16#98BA_DCFE#, 16#1032_5476#, 16#C3D2_E1F0#);
   SHA256_Start : constant Words :=
     (16#6A09_E667#, 16#BB67_AE85#, 16#3C6E_F372#, 16#A54F_F53A#, 16#510E_527F#, 16#9B05_688C#, 16#1F83_D9AB#,
      16#5BE0_CD19#);

   procedure MD5 (State : in out Words; Input : Block);
   procedure SHA1 (State : in out Words; Input : Block);
   procedure SHA256 (State : in out Words; Input : Block);

end System.Hash_Rounds;
