--  Build: Start

procedure Start (Delay_Count : Integer) is  --  ERROR: E10119
begin
   pragma Assert (Delay_Count > 0);
end Start;
