with System.Block_Hashes;
with System.Hash_Rounds;

package GNAT.SHA256 is new System.Block_Hashes
  (Start       => System.Hash_Rounds.SHA256_Start,
   State_Words => 8,
   Byte_Order  => System.High_Order_First,
   Compress    => System.Hash_Rounds.SHA256);
