package Impure is
   function Next return Integer;
end Impure;

with Impure;  --  ERROR: E10702
package Early with Preelaborate is
   First : Integer := Impure.Next;  --  ERROR: E10701

   type Counter is private;
   pragma Preelaborable_Initialization (Counter);
private
   type Counter is record  --  ERROR: E10516
      Value : Integer := Impure.Next;
   end record;
end Early;

package Stateless with Pure is
   State : Integer := 0;  --  ERROR: E10701
end Stateless;
