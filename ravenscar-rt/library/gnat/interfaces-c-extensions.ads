--  The types that GCC's generated bindings (-fdump-ada-spec) name. The numbered ones are for bit fields.

with System;

package Interfaces.C.Extensions is
   pragma Pure;

   subtype void is System.Address;
   subtype void_ptr is System.Address;
   subtype opaque_structure_def is System.Address;
   subtype incomplete_class_def is System.Address;

   subtype bool is C_bool;
   subtype long_long is C.long_long;
   subtype unsigned_long_long is C.unsigned_long_long;

   type Unsigned_1 is mod 2**1 with Size => 1;
   type Unsigned_2 is mod 2**2 with Size => 2;
   type Unsigned_3 is mod 2**3 with Size => 3;
   type Unsigned_4 is mod 2**4 with Size => 4;
   type Unsigned_5 is mod 2**5 with Size => 5;
   type Unsigned_6 is mod 2**6 with Size => 6;
   type Unsigned_7 is mod 2**7 with Size => 7;
   type Unsigned_8 is mod 2**8 with Size => 8;
   type Unsigned_9 is mod 2**9 with Size => 9;
   type Unsigned_10 is mod 2**10 with Size => 10;
   type Unsigned_11 is mod 2**11 with Size => 11;
   type Unsigned_12 is mod 2**12 with Size => 12;
   type Unsigned_13 is mod 2**13 with Size => 13;
   type Unsigned_14 is mod 2**14 with Size => 14;
   type Unsigned_15 is mod 2**15 with Size => 15;
   type Unsigned_16 is mod 2**16 with Size => 16;
   type Unsigned_17 is mod 2**17 with Size => 17;
   type Unsigned_18 is mod 2**18 with Size => 18;
   type Unsigned_19 is mod 2**19 with Size => 19;
   type Unsigned_20 is mod 2**20 with Size => 20;
   type Unsigned_21 is mod 2**21 with Size => 21;
   type Unsigned_22 is mod 2**22 with Size => 22;
   type Unsigned_23 is mod 2**23 with Size => 23;
   type Unsigned_24 is mod 2**24 with Size => 24;
   type Unsigned_25 is mod 2**25 with Size => 25;
   type Unsigned_26 is mod 2**26 with Size => 26;
   type Unsigned_27 is mod 2**27 with Size => 27;
   type Unsigned_28 is mod 2**28 with Size => 28;
   type Unsigned_29 is mod 2**29 with Size => 29;
   type Unsigned_30 is mod 2**30 with Size => 30;
   type Unsigned_31 is mod 2**31 with Size => 31;
   type Unsigned_32 is mod 2**32 with Size => 32;
   type Unsigned_64 is mod 2**64 with Size => 64;

   type Signed_2 is range -2**1 .. 2**1 - 1 with Size => 2;
   type Signed_3 is range -2**2 .. 2**2 - 1 with Size => 3;
   type Signed_4 is range -2**3 .. 2**3 - 1 with Size => 4;
   type Signed_5 is range -2**4 .. 2**4 - 1 with Size => 5;
   type Signed_6 is range -2**5 .. 2**5 - 1 with Size => 6;
   type Signed_7 is range -2**6 .. 2**6 - 1 with Size => 7;
   type Signed_8 is range -2**7 .. 2**7 - 1 with Size => 8;
   type Signed_9 is range -2**8 .. 2**8 - 1 with Size => 9;
   type Signed_10 is range -2**9 .. 2**9 - 1 with Size => 10;
   type Signed_11 is range -2**10 .. 2**10 - 1 with Size => 11;
   type Signed_12 is range -2**11 .. 2**11 - 1 with Size => 12;
   type Signed_13 is range -2**12 .. 2**12 - 1 with Size => 13;
   type Signed_14 is range -2**13 .. 2**13 - 1 with Size => 14;
   type Signed_15 is range -2**14 .. 2**14 - 1 with Size => 15;
   type Signed_16 is range -2**15 .. 2**15 - 1 with Size => 16;
   type Signed_17 is range -2**16 .. 2**16 - 1 with Size => 17;
   type Signed_18 is range -2**17 .. 2**17 - 1 with Size => 18;
   type Signed_19 is range -2**18 .. 2**18 - 1 with Size => 19;
   type Signed_20 is range -2**19 .. 2**19 - 1 with Size => 20;
   type Signed_21 is range -2**20 .. 2**20 - 1 with Size => 21;
   type Signed_22 is range -2**21 .. 2**21 - 1 with Size => 22;
   type Signed_23 is range -2**22 .. 2**22 - 1 with Size => 23;
   type Signed_24 is range -2**23 .. 2**23 - 1 with Size => 24;
   type Signed_25 is range -2**24 .. 2**24 - 1 with Size => 25;
   type Signed_26 is range -2**25 .. 2**25 - 1 with Size => 26;
   type Signed_27 is range -2**26 .. 2**26 - 1 with Size => 27;
   type Signed_28 is range -2**27 .. 2**27 - 1 with Size => 28;
   type Signed_29 is range -2**28 .. 2**28 - 1 with Size => 29;
   type Signed_30 is range -2**29 .. 2**29 - 1 with Size => 30;
   type Signed_31 is range -2**30 .. 2**30 - 1 with Size => 31;
   type Signed_32 is range -2**31 .. 2**31 - 1 with Size => 32;
   type Signed_64 is range -2**63 .. 2**63 - 1 with Size => 64;

end Interfaces.C.Extensions;
