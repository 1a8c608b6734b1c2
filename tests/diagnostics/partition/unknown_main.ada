--  ERROR: E10118
--  Build: Start

procedure Stop is
begin
   null;
end Stop;
