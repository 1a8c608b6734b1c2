with System.Block_Hashes;
with System.Hash_Rounds;

package GNAT.SHA1 is new System.Block_Hashes
  (Start       => System.Hash_Rounds.SHA1_Start,
   State_Words => 5,
   Byte_Order  => System.High_Order_First,
   Compress    => System.Hash_Rounds.SHA1);
