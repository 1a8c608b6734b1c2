--  Where a call stands in the source. The compiler puts a literal in the place of each.

package GNAT.Source_Info is
   pragma Pure;

   function File return String with Import, Convention => Intrinsic;
   function Line return Positive with Import, Convention => Intrinsic;
   function Source_Location return String with Import, Convention => Intrinsic;
   function Enclosing_Entity return String with Import, Convention => Intrinsic;

end GNAT.Source_Info;
