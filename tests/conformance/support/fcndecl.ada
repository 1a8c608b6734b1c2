--  What the address macros of macros.ts refer to.

with System;

package FcnDecl is
   subtype Place_Number is Integer range 0 .. 2;

   function Variable_Place (Number : Place_Number) return System.Address;
   function Entry_Place (Number : Place_Number) return System.Address;
end FcnDecl;

package body FcnDecl is
   type Block is array (1 .. 128) of Long_Long_Integer;

   Variables, Entries : array (Place_Number) of Block;

   function Variable_Place (Number : Place_Number) return System.Address is (Variables (Number)'Address);
   function Entry_Place (Number : Place_Number) return System.Address is (Entries (Number)'Address);
end FcnDecl;
