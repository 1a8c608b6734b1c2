--  An occurrence holds no call chain, and an image holds no symbols. So the traceback is empty, as GNAT's is in a program
--  that was not bound to keep them.

with Ada.Exceptions;

package GNAT.Traceback.Symbolic is
   pragma Preelaborate;

   function Symbolic_Traceback (E : Ada.Exceptions.Exception_Occurrence) return String is ("");
end GNAT.Traceback.Symbolic;
