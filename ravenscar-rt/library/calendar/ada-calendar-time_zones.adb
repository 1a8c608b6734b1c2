package body Ada.Calendar.Time_Zones is

   function UTC_Time_Offset (Date : Time := Clock) return Time_Offset is (0);

end Ada.Calendar.Time_Zones;
