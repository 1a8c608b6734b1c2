with Ada.Real_Time;
procedure Tasking is
   protected Store is
      entry Take (Item : out Integer);
      procedure Clear;
      function Size return Natural;
   end Store;

   protected body Store is
      entry Take (Item : out Integer) when True is
      begin
         requeue Clear;  --  ERROR: E09308
      end Take;

      procedure Clear is
      begin
         requeue Take;  --  ERROR: E09307
      end Clear;

      function Size return Natural is
      begin
         Clear;  --  ERROR: E09301
         return 0;
      end Size;
   end Store;

   task Server is
      entry Start;
      entry Serve (Boolean);
   end Server;

   task body Server is
      procedure Inner is
         Waiting : Natural := Start'Count;  --  ERROR: E09302
      begin
         accept Start;  --  ERROR: E09303
      end Inner;
   begin
      accept Start (Speed : Integer);  --  ERROR: E09304
      accept Serve;  --  ERROR: E09305
      accept Start do
         accept Start;  --  ERROR: E09306
      end Start;
      select
         accept Start;
      or
         delay 1.0;
      or
         delay until Ada.Real_Time.Clock;  --  ERROR: E09310
      end select;
      select
         delay 1.0;
      then abort
         accept Start;  --  ERROR: E09311
      end select;
   end Server;
begin
   select
      Store.Clear;  --  ERROR: E09309
   else
      null;
   end select;
end Tasking;
