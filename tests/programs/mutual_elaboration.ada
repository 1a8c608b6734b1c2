--  The bodies of Prices and Stock name each other's packages, and only one order of the two raises nothing.

package Prices is
   function Of_Item return Integer;
end Prices;

package Stock is
   function Value return Integer;
   function Count return Integer;
end Stock;

with Stock;
package body Prices is
   function Of_Item return Integer is
   begin
      return (if Stock.Count > 100 then 5 else 7);
   end Of_Item;
end Prices;

with Prices;
package body Stock is
   function Count return Integer is
   begin
      return 3;
   end Count;

   Total : constant Integer := Count * Prices.Of_Item;

   function Value return Integer is (Total);
end Stock;

with Ada.Text_IO;
with Prices;
with Stock;
procedure Mutual_Elaboration is
begin
   Ada.Text_IO.Put_Line (Integer'Image (Stock.Value + Prices.Of_Item));
end Mutual_Elaboration;
