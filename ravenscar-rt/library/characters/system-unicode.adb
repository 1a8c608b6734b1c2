with System.Unicode.Tables;
use System.Unicode.Tables;

package body System.Unicode is

   function Version return String is (Tables.Version);

   function Category_Of (Code : Natural) return Category is
      Low    : Positive := Categories'First;
      High   : Positive := Categories'Last;
      Middle : Positive;
   begin
      while Low < High loop
         Middle := (Low + High + 1) / 2;
         if Categories (Middle) / 16 <= Code then
            Low := Middle;
         else
            High := Middle - 1;
         end if;
      end loop;
      return Category'Val
        (if Categories (Low) mod 16 = Alternating then (Code - Categories (Low) / 16) mod 2
         else Categories (Low) mod 16);
   end Category_Of;

   function Map (Runs : Mapping_Runs; Code : Natural) return Natural is
   begin
      for Run of Runs loop
         exit when Run.First > Code;
         if Code <= Run.Last and then (Code - Run.First) mod Run.Step = 0 then
            return Code + Run.Offset;
         end if;
      end loop;
      return Code;
   end Map;

   function To_Lower (Code : Natural) return Natural is (Map (Lower_Case, Code));
   function To_Upper (Code : Natural) return Natural is (Map (Upper_Case, Code));

end System.Unicode;
