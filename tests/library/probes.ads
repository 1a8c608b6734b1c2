--  Exchanges numbers with the tests of this folder, as the bits of a Long_Float. They supply Samples.

with Samples;
use Samples;

package Probes is

   function Sample (Index : Natural) return Real;
   procedure Put (Item : Real);

end Probes;
