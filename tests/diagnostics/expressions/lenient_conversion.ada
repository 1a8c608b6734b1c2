package Lenient_Conversion is
   type Action is access procedure;
   type Timer (Expired : not null access procedure) is null record;
   procedure Ring is null;
   Alarm : Timer (Ring'Access);
   Next  : constant Action := Alarm.Expired;  --  WARNING: W08301
end Lenient_Conversion;
