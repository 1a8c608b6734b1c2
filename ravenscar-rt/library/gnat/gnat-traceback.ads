package GNAT.Traceback is
   pragma Preelaborate;
end GNAT.Traceback;
