procedure Lenient_Conversion is
   type Action is access procedure;
   type Timer (Expired : access procedure) is null record;
   procedure Run (T : Timer; Next : out Action) is
   begin
      Next := T.Expired;  --  WARNING: W08301
   end Run;
   pragma Unreferenced (Run);
begin
   null;
end Lenient_Conversion;
