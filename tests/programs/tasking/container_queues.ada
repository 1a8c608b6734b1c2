--  The four queues of RM A.18.28 to A.18.31: their order, their counts, and the blocking of both sides.

with Ada.Containers.Bounded_Priority_Queues;
with Ada.Containers.Bounded_Synchronized_Queues;
with Ada.Containers.Synchronized_Queue_Interfaces;
with Ada.Containers.Unbounded_Priority_Queues;
with Ada.Containers.Unbounded_Synchronized_Queues;
use Ada.Containers;

package Channels is
   function Tens (Item : Integer) return Integer is (Item / 10);

   package Queues is new Synchronized_Queue_Interfaces (Integer);
   package Plain is new Unbounded_Synchronized_Queues (Queues);
   package Small is new Bounded_Synchronized_Queues (Queues, Default_Capacity => 2);
   package Urgent is new Unbounded_Priority_Queues (Queues, Integer, Tens, ">");
   package Small_Urgent is new Bounded_Priority_Queues (Queues, Integer, Tens, ">", Default_Capacity => 4);

   Requests : Plain.Queue;
   Replies  : Small.Queue;

   task Doubler with Priority => 130, Storage_Size => 2_560;
end Channels;

package body Channels is
   task body Doubler is
      Item : Integer;
   begin
      loop
         Requests.Dequeue (Item);
         exit when Item = 0;
         Replies.Enqueue (2 * Item);
      end loop;
   end Doubler;
end Channels;

with Ada.Containers; use Ada.Containers;
with Ada.Text_IO;    use Ada.Text_IO;
with Channels;       use Channels;

procedure Container_Queues is
   Item  : Integer;
   Taken : Boolean;

   procedure Fill (Queue : in out Queues.Queue'Class) is
   begin
      Queue.Enqueue (11);
      Queue.Enqueue (31);
      Queue.Enqueue (12);
      Queue.Enqueue (32);
   end Fill;

   procedure Drain (Queue : in out Queues.Queue'Class) is
   begin
      while Queue.Current_Use > 0 loop
         Queue.Dequeue (Item);
         Put (Item'Img);
      end loop;
      Put_Line (", at most" & Queue.Peak_Use'Img);
   end Drain;

   Ranked       : Urgent.Queue;
   Small_Ranked : Small_Urgent.Queue;
begin
   Fill (Requests);
   Put_Line ("waiting:" & Requests.Current_Use'Img & Replies.Current_Use'Img);
   Drain (Replies);
   Requests.Enqueue (0);

   Fill (Ranked);
   Drain (Ranked);

   Fill (Small_Ranked);
   for Round in 1 .. 3 loop
      Small_Ranked.Dequeue_Only_High_Priority (3, Item, Taken);
      Put (Item'Img & ' ' & Taken'Img);
   end loop;
   Drain (Small_Ranked);
end Container_Queues;
