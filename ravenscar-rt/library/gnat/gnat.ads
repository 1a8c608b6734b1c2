--  The parent of the few units of GNAT's library that firmware commonly names.

package GNAT is
   pragma Pure;

end GNAT;
