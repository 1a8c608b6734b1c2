with System.Block_Hashes;
with System.Hash_Rounds;

package GNAT.MD5 is new System.Block_Hashes
  (Start       => System.Hash_Rounds.MD5_Start,
   State_Words => 4,
   Byte_Order  => System.Low_Order_First,
   Compress    => System.Hash_Rounds.MD5);
