--  Build

procedure Recursion is
   generic
   procedure Ping;
   generic
   procedure Pong;

   procedure Ping is
      procedure Next is new Pong;  --  ERROR: E12101
   begin
      Next;
   end Ping;

   procedure Pong is
      procedure Next is new Ping;
   begin
      Next;
   end Pong;
begin
   null;
end Recursion;
