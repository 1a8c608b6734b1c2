package Static_Values is
   type Byte is mod 2**8;
   type Money is delta 0.01 digits 8;
   type Bytes is array (Byte range <>) of Character;

   Count : Integer := 3;

   Late     : constant := Count + 1;  --  ERROR: E04302
   Infinite : constant := 1 / 0;  --  ERROR: E04303
   Enormous : constant := 10**(10**9);  --  ERROR: E04303
   Wrapped  : constant Byte := 256;  --  ERROR: E04303
   Large    : constant Integer := 2**31;  --  ERROR: E04304
   Price    : constant Money := 0.001;  --  ERROR: E04305
   Empty    : constant Bytes := "";  --  ERROR: E04360

   Exact   : constant Integer := 2**40 / 2**20;
   Guarded : constant Boolean := False and then 1 / 0 = 1;
   Chosen  : constant Integer := (if Exact > 0 then 1 else 1 / 0);
end Static_Values;
