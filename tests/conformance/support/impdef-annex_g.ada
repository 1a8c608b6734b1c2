package ImpDef.Annex_G is
   Zero : Float := 0.0;  --  A variable, since a static expression has no signed zeros

   function Negative_Zero return Float is (-Zero);
end ImpDef.Annex_G;
