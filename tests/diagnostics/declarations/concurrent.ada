package Concurrent is
   type Queue is synchronized interface;
   procedure Put (Q : Queue; Item : Integer) is abstract;

   protected type Buffer is new Queue with
      procedure Put (Item : Integer);  --  ERROR: E09710
      entry Wait;
   end Buffer;
   procedure Wait (B : Buffer) is null;  --  ERROR: E09711

   task Server is
      entry Share (Item : access Integer);  --  ERROR: E09701
   end Server;
end Concurrent;

package body Concurrent is
   protected body Buffer is
      procedure Put (Item : Integer) is null;
      entry Wait (for I in Boolean) when True is  --  ERROR: E09102
      begin
         null;
      end Wait;
   end Buffer;

   task body Server is
   begin
      null;
   end Server;

   task body Client is  --  ERROR: E09101
   begin
      null;
   end Client;
end Concurrent;
